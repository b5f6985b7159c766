export { ApplicationConfiguration } from './application-configuration';
export { ApplicationConfigurationModule } from './application-configuration.module';
