import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { planTour } from '../testing/route-tour';

/** It needs a token from a mail, which the tour does not have. */
const REFUSED = 'POST /api/account/reset-password';

it('answers every route with a status and a body that its OpenAPI document describes', async () => {
  const { admin, visits } = await planTour();
  const { paths, components } = await admin.ok('GET', '/swagger/v1/swagger.json');
  const ajv = addFormats(new Ajv({ strict: false, allErrors: true }));
  const faults: string[] = [];

  for (const { route, request } of visits.filter(({ route }) => route !== REFUSED)) {
    const [method, path] = route.replace(/:(\w+)/g, '{$1}').split(' ');
    const { status, headers, body } = await admin.send(...request);
    const described = paths[path][method.toLowerCase()].responses[status];
    const isJson = String(headers['content-type']).includes('json');
    const schema = described?.content?.['application/json']?.schema;
    if (!described || (status !== 204 && !described.content) || isJson !== !!schema) {
      faults.push(`${route}: ${status} with ${headers['content-type']} is not described`);
    } else if (schema && !ajv.validate({ ...schema, components }, body)) {
      faults.push(`${route}: ${ajv.errorsText()}`);
    }
  }
  expect(faults).toEqual([]);
  expect(visits.length).toBeGreaterThan(80);
});
