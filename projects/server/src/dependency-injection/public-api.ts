export { provideServices, replaceService } from './providers';
export { Service, type ServiceOptions } from './service';
