import { Argument, Operation, Service } from '../model/api';
import { RESERVED_WORDS, UniqueNames, toMemberName } from '../model/names';
import { keyword, union } from '../model/types';
import { HELPERS, HELPERS_FILE, Helper } from './helpers';
import { GLOBALS } from './layout';
import { requestSource } from './request';
import { SourceFile } from './source-file';
import { comment, literal } from './text';

/** The class's own members, and those that JavaScript or Angular would call. */
const MEMBERS = ['apiName', 'rest', 'constructor', 'then', 'toString', 'valueOf', 'ngOnDestroy'];
const VARIABLES = [...RESERVED_WORDS, ...GLOBALS, ...Object.keys(HELPERS), 'config'];

/** The code of a service. The helpers that it calls are added to `helpers`. */
export function serviceSource(service: Service, file: SourceFile, helpers: Set<Helper>): string {
  const injectable = file.use('Injectable', '@angular/core');
  const rest = `${file.use('inject', '@angular/core')}(${file.use('RestService', '@pergola/core')})`;
  const config = `config?: ${file.use('Rest', '@pergola/core', true)}.Config`;
  const observable = file.use('Observable', 'rxjs', true);
  const helper = (name: Helper): string => {
    helpers.add(name);
    return file.use(name, `./${HELPERS_FILE}`);
  };

  const names = new UniqueNames(MEMBERS);
  // Each method is a property, so that it can be handed over as it is: hookToQuery(books.getList).
  const methods = service.operations.map((operation) => {
    const { request, parameters } = callOf(operation, file, helper);
    const name = names.take(...operation.names);
    return `${comment(operation)}${name} = (${[...parameters, config].join(', ')}):
      ${observable}<${file.type(operation.result)}> =>
      this.rest.request(${request}, { apiName: this.apiName, ...config });`;
  });
  return `${comment(service)}@${injectable}({ providedIn: 'root' })
    export class ${file.layout.of(service).name} {
      private readonly rest = ${rest};

      apiName = ${literal(service.apiName)};

      ${methods.join('\n\n')}
    }`;
}

function callOf(
  operation: Operation,
  file: SourceFile,
  helper: (name: Helper) => string,
): { request: string; parameters: string[] } {
  const names = new UniqueNames(VARIABLES);
  const variables = new Map<Argument, string>();
  for (const argument of operation.arguments) {
    const name = toMemberName(argument.name, 'value');
    variables.set(argument, names.take(name, `${name}Value`));
  }
  const used = new Set<Argument>();
  const variable = (argument: Argument): string => {
    used.add(argument);
    return variables.get(argument) as string;
  };
  const request = requestSource(operation, { variable, helper });

  const lastRequired = operation.arguments.findLastIndex((one) => !one.isOptional && !one.initial);
  const parameters = operation.arguments.map((argument, index) => {
    const { type, isOptional, initial } = argument;
    const name = `${used.has(argument) ? '' : '_'}${variables.get(argument)}`;
    if (typeof initial === 'string') return `${name} = ${literal(initial)}`;
    if (initial) return `${name}: ${file.type(type)} = {}`;
    if (!isOptional) return `${name}: ${file.type(type)}`;
    if (index > lastRequired) return `${name}?: ${file.type(type)}`;
    return `${name}: ${file.type(union(type, keyword('undefined')))}`;
  });
  return { request, parameters };
}
