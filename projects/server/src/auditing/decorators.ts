import { INJECTABLE_WATERMARK } from '@nestjs/common/constants';
import { changeMethods, type Method, unwrapMethod, wrapMethod } from '../internal/wrap-method';
import { ambientAudit } from './audit-scope';
import { auditMark, setAuditMark } from './marks';
import { REDACTED } from './redactor';

/**
 * Records the calls of a service or of one method, or the changes of an entity or of one property.
 * Routes are recorded without it.
 */
export function Audited(): ClassDecorator & MethodDecorator & PropertyDecorator {
  return (target: object, key?: string | symbol, descriptor?: PropertyDescriptor) => {
    setAuditMark(true, target, key);
    if (key === undefined) {
      const { prototype } = target as { prototype: object };
      changeMethods(prototype, (name, method) => {
        if (auditMark(prototype, name) === undefined) recordCalls(name, method);
      });
    } else if (typeof descriptor?.value === 'function') recordCalls(String(key), descriptor);
  };
}

/** Leaves a controller, route, service, method, entity or property out of the audit log. */
export function DisableAuditing(): ClassDecorator & MethodDecorator & PropertyDecorator {
  return (target: object, key?: string | symbol) => setAuditMark(false, target, key);
}

function recordCalls(name: string, descriptor: PropertyDescriptor): void {
  const names = parameterNames(unwrapMethod(descriptor.value as Method));
  wrapMethod(
    descriptor,
    (inner) =>
      function (...args) {
        const scope = ambientAudit.value;
        if (!scope || !isService(this.constructor)) return inner.apply(this, args);
        const parameters = args.map((value, index) => {
          // Without its name, a text cannot be told from a password.
          const isSafe = names[index] !== undefined || !holdsBareText(value);
          return [names[index] ?? `arg${index}`, isSafe ? value : REDACTED];
        });
        const end = scope.beginAction(this.constructor.name, name, Object.fromEntries(parameters));
        let result: unknown;
        try {
          result = inner.apply(this, args);
          return result instanceof Promise ? result.finally(end) : result;
        } finally {
          if (!(result instanceof Promise)) end();
        }
      },
  );
}

/** An entity's methods are no actions, and the request's auditor records a controller's. */
function isService(type: object): boolean {
  return Reflect.hasMetadata(INJECTABLE_WATERMARK, type);
}

function holdsBareText(value: unknown): boolean {
  return [value].flat().some((item) => typeof item === 'string');
}

/** The names of the parameters up to the first that is more than a plain name. */
function parameterNames(method: Method): string[] {
  const plain = /^[^(]*\(((?:\s*[\w$]+\s*[,)])*)/.exec(String(method))?.[1] ?? '';
  return plain.match(/[\w$]+/g) ?? [];
}
