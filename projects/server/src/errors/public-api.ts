export type { PergolaErrorCode } from './catalogue';
export {
  BusinessError,
  type BusinessErrorOptions,
  PergolaError,
  UserFriendlyError,
  ValidationError,
  type ValidationFailure,
} from './errors';
