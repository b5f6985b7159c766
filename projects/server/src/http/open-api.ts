import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { cleanUpDocument } from './open-api-unions';

/** What the OpenAPI document says of itself, and where it is. */
export interface OpenApiOptions {
  /** The API's name. */
  title: string;
  /** The API's version, such as `1.0`. */
  version: string;
  /** Default: `/swagger/v1/swagger.json`, where ABP has it. */
  path?: string;
}

/** Serves an OpenAPI document of the app's routes to everyone. Call it before `listen`. */
export function serveOpenApi(app: INestApplication, options: OpenApiOptions): void {
  const { title, version, path = '/swagger/v1/swagger.json' } = options;
  const base = new DocumentBuilder().setTitle(title).setVersion(version).build();
  const describe = (): OpenAPIObject =>
    cleanUpDocument(app, SwaggerModule.createDocument(app, base));
  SwaggerModule.setup('swagger', app, describe, {
    ui: false,
    raw: ['json'],
    jsonDocumentUrl: path,
  });
}
