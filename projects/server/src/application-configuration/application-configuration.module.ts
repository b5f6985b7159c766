import { Module } from '@nestjs/common';
import { AuthorizationModule } from '../authorization/authorization.module';
import { provideServices } from '../dependency-injection/providers';
import { HttpApiModule } from '../http/http-api.module';
import { RequestPipeline } from '../internal/request-pipeline';
import { LocalizationModule } from '../localization/localization.module';
import { ObjectExtensionsModule } from '../object-extensions/object-extensions.module';
import { checkAntiForgeryToken } from './anti-forgery';
import { ApplicationConfiguration } from './application-configuration';
import { ApplicationConfigurationController } from './application-configuration.controller';

/** Serves the configuration and the texts that the shell starts from. */
@Module({
  imports: [HttpApiModule, AuthorizationModule, LocalizationModule, ObjectExtensionsModule],
  controllers: [ApplicationConfigurationController],
  providers: provideServices(ApplicationConfiguration),
})
export class ApplicationConfigurationModule {
  /** @internal */
  constructor(pipeline: RequestPipeline) {
    pipeline.onRequest('forgery', checkAntiForgeryToken);
  }
}
