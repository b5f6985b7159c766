export { HttpApiModule } from './http-api.module';
export type { HttpApiOptions } from './http-options';
export { type OpenApiOptions, serveOpenApi } from './open-api';
