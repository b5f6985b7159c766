export {
  BusinessError,
  type BusinessErrorOptions,
  PergolaError,
  type PergolaErrorCode,
  UserFriendlyError,
  ValidationError,
  type ValidationFailure,
} from './errors';
