export { AuthorizationModule } from './authorization.module';
export { AllowAnonymous, type AuthorizationOptions, Authorize } from './authorize';
export {
  PermissionChecker,
  type PermissionDefinition,
  type PermissionGroup,
  PermissionStore,
} from './permissions';
