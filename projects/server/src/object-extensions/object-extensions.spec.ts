import { Body, Controller, Post } from '@nestjs/common';
import { ApplicationConfigurationModule } from '@pergola/server/application-configuration';
import type { ValidationError } from '@pergola/server/errors';
import {
  ExtensibleObject,
  type ExtraPropertyDefinition,
  ObjectExtensions,
  ObjectExtensionsModule,
} from '@pergola/server/object-extensions';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { Book, startLibrary } from '../../testing/books';
import { startApp } from '../../testing/test-app';

class Source extends ExtensibleObject {}
class Target extends ExtensibleObject {}
enum Size {
  Small = 1,
  Large = 5,
}
const text = { type: 'string' } as const;
const { extend, publish } = ObjectExtensionsModule;

async function membersAtFault(extensions: ObjectExtensions, object: ExtensibleObject) {
  try {
    await extensions.validate(object);
    return [];
  } catch (error) {
    return (error as ValidationError).validationErrors.flatMap(({ members }) => members);
  }
}

describe('object extensions', () => {
  it('sets, reads and removes properties of any name', () => {
    const object = new Source().setProperty('A', 0).setProperty('__proto__', { B: 1 });
    expect([object.getProperty('A', 5), object.getProperty('B', 5)]).toEqual([0, 5]);
    expect([object.hasProperty('toString'), object.getProperty('toString')]).toEqual([
      false,
      undefined,
    ]);
    expect(object.removeProperty('A').hasProperty('A')).toBe(false);
  });

  it.each<[ExtraPropertyDefinition, unknown[], unknown[]]>([
    [{ type: 'string', required: true }, ['a'], [null, '', ' ', 1]],
    [
      { type: 'string', minLength: 2, maxLength: 3, pattern: /^a/ },
      ['ab', '', null],
      ['a', 'abcd', 'bb'],
    ],
    [{ type: 'string', format: 'email' }, ['a@example.com'], ['a']],
    [{ type: 'string', format: 'url' }, ['https://example.com'], ['javascript:alert(1)']],
    [{ type: 'integer', min: 0, max: 9 }, [0, 9], [-1, 10, 1.5, '1', '']],
    [{ type: 'number' }, [-1.5], ['1', {}]],
    [{ type: 'boolean', required: true }, [false], ['false', null]],
    [{ type: 'date' }, ['2024-02-29'], ['2023-02-29', '01/02/2024']],
    [{ type: 'datetime' }, ['2024-01-02T03:04:05+01:00'], ['2024-01-02']],
    [{ type: 'enum', enum: { name: 'Size', values: Size } }, [5], [2, 'Large']],
    [
      { type: 'string', validators: [async (value) => (value === 'x' ? 'No x.' : undefined)] },
      ['y'],
      ['x'],
    ],
  ])('validates %j', async (P, valid, invalid) => {
    const extensions = (await startApp({ imports: [extend(Source, { properties: { P } })] })).get(
      ObjectExtensions,
    );
    const faults = (value: unknown) =>
      membersAtFault(extensions, new Source().setProperty('P', value));
    expect(await Promise.all(valid.map(faults))).toEqual(valid.map(() => []));
    expect(await Promise.all(invalid.map(faults))).toEqual(invalid.map(() => ['P']));
  });

  it('merges definitions, and runs object validators', async () => {
    const app = await startApp({
      imports: [
        extend([Source, Target], { properties: { A: { ...text, maxLength: 1 }, B: text } }),
        extend(Source, {
          properties: { A: { ...text, required: true } },
          validators: [
            ({ object: { extraProperties } }) =>
              extraProperties['A'] === extraProperties['B']
                ? []
                : [{ message: 'Differ.', members: ['A', 'B'] }],
          ],
        }),
      ],
    });
    const faults = (object: ExtensibleObject) => membersAtFault(app.get(ObjectExtensions), object);
    expect([await faults(new Target()), await faults(new Source())]).toEqual([[], ['A']]);
    expect(await faults(new Source().setProperty('A', 'long'))).toEqual(['A']);
    expect(await faults(new Source().setProperty('A', 'a'))).toEqual(['A', 'B']);
  });

  it('maps by pair checks and ignore lists', async () => {
    const app = await startApp({
      imports: [
        extend(Source, {
          properties: { Both: text, From: text, Free: { ...text, checkPairOnMapping: false } },
        }),
        extend(Target, { properties: { Both: text, To: text } }),
      ],
    });
    const source = new Source();
    for (const name of ['Both', 'From', 'Free', 'To', 'Neither']) source.setProperty(name, name);
    const mapped = (options = {}) =>
      Object.keys(app.get(ObjectExtensions).map(source, new Target(), options).extraProperties);
    expect(mapped()).toEqual(['Both', 'Free']);
    expect(mapped({ checks: 'source' })).toEqual(['Both', 'From', 'Free']);
    expect(mapped({ checks: 'destination' })).toEqual(['Both', 'To']);
    expect(mapped({ checks: 'none', ignore: ['From'] })).toEqual(['Both', 'Free', 'To', 'Neither']);
  });

  it('applies an entity’s properties to its DTOs, and publishes them', async () => {
    class CreateDto extends createZodDto(
      z.object({ extraProperties: z.looseObject({}).optional() }),
    ) {}
    @Controller()
    class CreateController {
      constructor(private readonly extensions: ObjectExtensions) {}
      @Post() create(@Body() input: CreateDto) {
        return this.extensions.map(input, new Source()).extraProperties;
      }
    }
    const properties = {
      Age: { type: 'integer', required: true, min: 0, max: 150, displayName: 'People::Age' },
      Secret: { type: 'boolean', api: { onCreate: false } },
    } as const;
    const app = await startApp({
      imports: [
        ApplicationConfigurationModule,
        publish({ module: 'M', name: 'E', entity: Source, create: [CreateDto] }),
        extend(Source, { properties }),
      ],
      controllers: [CreateController],
    });
    const create = async (payload: object) =>
      (await app.inject({ method: 'POST', url: '/', payload })).json();
    expect(await create({ extraProperties: { Age: 3, Secret: true, Other: 1 } })).toEqual({
      Age: 3,
    });
    expect((await create({})).error.validationErrors).toMatchObject([{ members: ['Age'] }]);

    const { objectExtensions } = (await app.inject('/api/abp/application-configuration')).json();
    expect(objectExtensions.modules.M.entities.E.properties).toMatchObject({
      Age: {
        type: 'System.Int32',
        typeSimple: 'number',
        displayName: { name: 'Age', resource: 'People' },
        attributes: [
          { typeSimple: 'required' },
          { typeSimple: 'range', config: { minimum: 0, maximum: 150 } },
        ],
      },
      Secret: {
        typeSimple: 'boolean?',
        ui: { onCreateForm: { isVisible: false } },
        attributes: [],
      },
    });
  });

  it('copies a property into its column, for sorting', async () => {
    const Shelf = { ...text, column: 'shelf', defaultValue: 'm' };
    const { books } = await startLibrary({ imports: [extend(Book, { properties: { Shelf } })] });
    const moved = new Book('Moved').setProperty('Shelf', 'a');
    await books.insertMany([
      moved,
      new Book('Default'),
      new Book('First').setProperty('Shelf', 'b'),
    ]);
    await books.update((await books.get(moved.id)).setProperty('Shelf', 'z'));
    const { items } = await books.getPage({ sorting: 'shelf' }, { sortable: ['Shelf'] });
    expect(items.map((book) => book.title + book.getProperty('Shelf'))).toEqual([
      'Firstb',
      'Defaultm',
      'Movedz',
    ]);
  });

  it('refuses a definition that contradicts itself', async () => {
    const start = (P: ExtraPropertyDefinition) =>
      startApp({ imports: [extend(Source, { properties: { P } })] });
    await expect(start({ type: 'enum' })).rejects.toThrow('Source.P needs an enum');
    await expect(start({ type: 'integer', defaultValue: 'a' })).rejects.toThrow('default value');
  });
});
