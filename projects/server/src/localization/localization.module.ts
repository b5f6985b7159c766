import { type DynamicModule, Global, Module } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { join } from 'node:path';
import { provideServices } from '../dependency-injection/providers';
import { RequestPipeline } from '../internal/request-pipeline';
import { readCookie, readText } from '../internal/request-reading';
import { Settings } from '../settings/settings';
import { SettingsModule } from '../settings/settings.module';
import { VirtualFiles } from '../virtual-files/virtual-files';
import { VirtualFilesModule } from '../virtual-files/virtual-files.module';
import { ambientCulture, firstOffered, parseAcceptLanguage } from './cultures';
import {
  libraryResource,
  type LocalizationOptions,
  localizationOptions,
  Localizer,
} from './localizer';
import { type LocalizationResource, localizationResources } from './resources';

export const DEFAULT_LANGUAGE = 'Abp.Localization.DefaultLanguage';

const services = provideServices(Localizer);

/** Provides the `Localizer`, and picks each request's culture. */
@Global()
@Module({
  imports: [
    VirtualFilesModule.forFeature({
      name: 'pergola',
      folder: join(__dirname, 'texts'),
      mount: libraryResource.path,
    }),
    SettingsModule.forFeature({ name: DEFAULT_LANGUAGE, isVisibleToClients: true }),
  ],
  providers: services,
  exports: services,
})
export class LocalizationModule {
  /** Imports the module with options. */
  static forRoot(options: LocalizationOptions): DynamicModule {
    return localizationOptions.fill(LocalizationModule, options);
  }

  /** Defines a resource, or adds texts to one. */
  static forFeature(resource: LocalizationResource): DynamicModule {
    return localizationResources.fill(LocalizationModule, resource);
  }

  /** @internal */
  constructor(
    pipeline: RequestPipeline,
    localizer: Localizer,
    files: VirtualFiles,
    settings: Settings,
  ) {
    pipeline.onRequest('culture', async (request) => {
      if (files.isLive) await localizer.reload();
      const { languages } = localizer;
      ambientCulture.set(
        firstOffered(requestedCultures(request), languages) ??
          // A store that is down must not fail routes that do not need it, such as the health check.
          firstOffered([await settings.get(DEFAULT_LANGUAGE).catch(() => null)], languages) ??
          languages[0],
      );
    });
  }
}

function requestedCultures(request: FastifyRequest): (string | undefined)[] {
  const cookie = readCookie(request, '.AspNetCore.Culture') ?? '';
  return [
    readText(request.query, 'ui-culture'),
    readText(request.query, 'culture'),
    /(?:^|\|)uic=([^|]+)/.exec(cookie)?.[1],
    /(?:^|\|)c=([^|]+)/.exec(cookie)?.[1],
    ...parseAcceptLanguage(request.headers['accept-language'] ?? ''),
  ];
}
