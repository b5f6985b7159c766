import {
  Body,
  Controller,
  Get,
  HttpCode,
  NotImplementedException,
  Param,
  Post,
  Query,
} from '@nestjs/common';
import { BusinessError, PergolaError, UserFriendlyError } from '@pergola/server/errors';
import { HttpApiModule, type HttpApiOptions, serveOpenApi } from '@pergola/server/http';
import { LocalizationModule } from '@pergola/server/localization';
import { pageRequestSchema } from '@pergola/server/paging';
import { VirtualFilesModule } from '@pergola/server/virtual-files';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { gate, startApp } from '../../testing/test-app';

class PageQuery extends createZodDto(pageRequestSchema) {}
class PersonDto extends createZodDto(z.object({ address: z.object({ city: z.string() }) })) {}

const errors: Record<string, Error> = {
  business: new BusinessError('Shop:Closed', { data: { day: 'Montag' }, details: 'More' }),
  untranslated: new BusinessError('Shop:Unknown', { status: 422 }),
  friendly: new UserFriendlyError('Plain words'),
  forbidden: new PergolaError('Pergola:Forbidden'),
  anonymous: new PergolaError('Pergola:Unauthenticated'),
  missing: new NotImplementedException(),
  internal: new Error('The password is hunter2'),
};
let [arrived, release] = [gate(), gate()];

@Controller()
class TestController {
  @Get('fail/:name') fail(@Param('name') name: string) {
    throw errors[name];
  }
  @Get('page') page(@Query() query: PageQuery) {
    return query;
  }
  @Post('person') person(@Body() person: PersonDto) {
    return person;
  }
  @Post('nothing') nothing() {}
  @Post('accepted') @HttpCode(202) accepted() {}
  @Get('slow') async slow() {
    arrived.open();
    await release.opened;
    return 'finished';
  }
}

async function start(options: HttpApiOptions = {}) {
  const texts = JSON.stringify({
    culture: 'de',
    texts: { 'Shop:Closed': 'Am {day} geschlossen.' },
  });
  const imports = [
    HttpApiModule.forRoot(options),
    VirtualFilesModule.forFeature({ name: 'shop', files: { 'shop/de.json': texts } }),
    LocalizationModule.forRoot({ languages: ['en', 'de'] }),
    LocalizationModule.forFeature({ name: 'Shop', path: '/shop' }),
  ];
  const app = await startApp({ imports, controllers: [TestController] }, (created) =>
    serveOpenApi(created, { title: 'Test', version: '1' }),
  );
  const post = (url: string, payload: string) =>
    app.inject({ method: 'POST', url, payload, headers: { 'content-type': 'application/json' } });
  return { app, post };
}

describe('HTTP conventions', () => {
  it('wraps errors in the envelope, and hides internal ones', async () => {
    const { app } = await start();
    const fail = async (name: string) => {
      const response = await app.inject(`/fail/${name}?culture=de`);
      return [
        response.statusCode,
        response.headers['_abperrorformat'],
        response.body && response.json().error,
      ];
    };
    const envelope = (status: number, error: object) => [
      status,
      'true',
      { code: null, details: null, data: null, validationErrors: null, ...error },
    ];
    const message = 'Der Server konnte die Anfrage nicht abschließen.';
    expect(await fail('business')).toEqual(
      envelope(403, {
        code: 'Shop:Closed',
        message: 'Am Montag geschlossen.',
        details: 'More',
        data: { day: 'Montag' },
      }),
    );
    expect(await fail('untranslated')).toEqual(envelope(422, { code: 'Shop:Unknown', message }));
    expect(await fail('friendly')).toEqual(envelope(403, { message: 'Plain words' }));
    expect(await fail('missing')).toEqual(envelope(501, { message: 'Not Implemented' }));
    expect(await fail('internal')).toEqual(envelope(500, { message }));
    expect([await fail('anonymous'), await fail('forbidden')]).toEqual([
      [401, undefined, ''],
      [403, undefined, ''],
    ]);
  });

  it('answers 200 with a result and 204 without, and drops unknown fields', async () => {
    const { post } = await start();
    const created = await post('/person', '\uFEFF{"address":{"city":"A"},"id":1}');
    expect([created.statusCode, created.json()]).toEqual([200, { address: { city: 'A' } }]);
    expect([
      (await post('/nothing', '{}')).statusCode,
      (await post('/accepted', '{}')).statusCode,
    ]).toEqual([204, 202]);
  });

  it('names invalid members, in the language of the request', async () => {
    const response = await (await start()).post('/person?culture=de', '{"address":{"city":1}}');
    expect(response.statusCode).toBe(400);
    expect(response.json().error.validationErrors).toEqual([
      { message: expect.stringContaining('Ungültige Eingabe'), members: ['address.city'] },
    ]);
  });

  it('reads paging in any case, and refuses rather than clamps', async () => {
    const { app } = await start();
    expect((await app.inject('/page?SKIPCOUNT=5&maxResultCount=')).json()).toEqual({
      skipCount: 5,
      maxResultCount: 10,
    });
    for (const query of [
      'skipCount=-1',
      'maxResultCount=0',
      'maxResultCount=1001',
      'skipCount=1e99',
      'filter=a&filter=b',
      'filter=%00',
    ]) {
      expect([query, (await app.inject(`/page?${query}`)).statusCode]).toEqual([query, 400]);
    }
  });

  it('refuses bodies that are too large, too deep, malformed or unstorable', async () => {
    const { post } = await start();
    const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
    const outcome = async (body: string) => {
      const response = await post('/nothing', body);
      return [response.statusCode, response.body && response.json().error.message];
    };
    expect(await outcome(nested(32))).toEqual([204, '']);
    for (const depth of [33, 400_000]) {
      expect(await outcome(nested(depth))).toEqual([400, expect.stringContaining('32 levels')]);
    }
    expect(await outcome(`"${'x'.repeat(1_100_000)}"`)).toEqual([
      413,
      expect.stringContaining('too large'),
    ]);
    expect(await outcome('{')).toEqual([400, expect.stringContaining('not valid JSON')]);
    expect(await outcome('{"a":["\\ud800"]}')).toEqual([400, expect.stringContaining('surrogate')]);
    expect((await outcome('{"__proto__":{}}'))[0]).toBe(400);
  });

  it('limits the rate of each address, and lets allowed origins read the refusal', async () => {
    const { app } = await start({
      maxRequestsPerMinute: 2,
      corsOrigins: ['http://localhost:4200'],
    });
    const ask = (remoteAddress: string, origin = 'http://localhost:4200') =>
      app.inject({ url: '/health', remoteAddress, headers: { origin } });
    expect((await ask('127.0.0.1')).json()).toEqual({ status: 'healthy', checks: {} });
    expect((await ask('127.0.0.1', 'http://other')).headers).not.toHaveProperty(
      'access-control-allow-origin',
    );
    expect(await ask('127.0.0.1')).toMatchObject({
      statusCode: 429,
      headers: {
        'retry-after': expect.anything(),
        'access-control-allow-origin': 'http://localhost:4200',
        'access-control-expose-headers': expect.stringContaining('_AbpErrorFormat'),
      },
    });
    expect((await ask('127.0.0.2')).statusCode).toBe(200);
  });

  it('describes routes and DTOs in OpenAPI', async () => {
    const document = (await (await start()).app.inject('/swagger/v1/swagger.json')).json();
    expect(document.paths['/page'].get.parameters).toContainEqual(
      expect.objectContaining({
        name: 'maxResultCount',
        schema: expect.objectContaining({ maximum: 1000 }),
      }),
    );
    expect(document.components.schemas.PersonDto.required).toEqual(['address']);
  });

  it.each([
    [50_000, 'finished'],
    [0, 'cut off'],
  ])('with %i ms to shut down, a running request is %s', async (shutdownTimeout, outcome) => {
    [arrived, release] = [gate(), gate()];
    const { app } = await start({ shutdownTimeout });
    await app.listen(0, '127.0.0.1');
    const answer = fetch(`${await app.getUrl()}/slow`).then(
      (response) => response.text(),
      () => 'cut off',
    );
    await arrived.opened;
    const closed = app.close();
    while (app.getHttpServer().listening) await new Promise(setImmediate);
    if (shutdownTimeout) release.open();
    await closed;
    expect(await answer).toBe(outcome);
  });
});
