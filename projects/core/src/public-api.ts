export type { ABP } from './abp';
export { AuthService, NAVIGATE_TO_MANAGE_PROFILE, type LoginParams } from './auth/auth.service';
export { provideRanked as ɵprovideRanked } from './auth/provide-ranked';
export type * from './protocol/application-configuration';
export { ConfigStateService } from './configuration/config-state.service';
export type { LocalConfiguration } from './options/local-configuration';
export type * from './protocol/object-extensions';
export {
  CONTENT_SECURITY_STRATEGY,
  ContentSecurityStrategy,
} from './dom/content-security-strategy';
export * from './dom/content-strategy';
export * from './dom/dom-insertion.service';
export * from './dom/dom-strategy';
export * from './dom/lazy-load.service';
export * from './dom/loading-strategy';
export type * from './options/environment';
export * from './environment/environment.service';
export type { DateInput } from './formatting/dates';
export * from './formatting/format.pipes';
export * from './formatting/timezone.service';
export { IS_EXTERNAL_REQUEST } from './http/api.interceptor';
export type * from './protocol/dtos';
export * from './http/enum-options';
export * from './http/http-error-reporter.service';
export * from './http/http-wait.service';
export { getRemoteError, type RemoteServiceErrorInfo } from './http/remote-error';
export * from './http/rest.service';
export * from './layouts/dynamic-layout.component';
export * from './routing/layout-type';
export * from './layouts/router-outlet.component';
export * from './linked-list/linked-list';
export type { ColumnFilter, ColumnFilters, ListCriteria, ListQuery } from './lists/list-state';
export type { ListUrlOptions } from './lists/list-url';
export * from './lists/list.service';
export * from './localization/localization.pipe';
export * from './localization/localization.service';
export type * from './cultures/texts';
export * from './menus/menu';
export type { MenuContext, MenuContributor, MenuEditor } from './menus/menu-contributor';
export { isExternalUrl } from './routing/external-url';
export * from './menus/menu-route';
export * from './menus/menu.service';
export * from './menus/provide-menu-contributor';
export * from './menus/routes.service';
export * from './guards/guards';
export * from './permissions/permission.directive';
export { PermissionService } from './permissions/permission.service';
export * from './projection/container-strategy';
export * from './projection/content-projection.service';
export * from './projection/context-strategy';
export * from './projection/projection-strategy';
export type { VisibilityFn } from './registry/item-visibility';
export * from './replacement/replaceable-components';
export * from './replacement/replaceable-components.service';
export * from './replacement/replaceable-route';
export * from './replacement/replaceable-route-container.component';
export * from './replacement/replaceable-template.directive';
export * from './session/browser-storage';
export * from './session/session-state.service';
export type { CoreChildOptions, CoreOptions } from './options/core-options';
export * from './setup/core.module';
export * from './setup/provide-core';
export { eCoreComponents } from './startup/startup-error.component';
export type { Awaitable } from './state/awaitable';
export * from './tenancy/multi-tenancy.service';
export type { FindTenantResultDto } from './tenancy/tenant-lookup';
export * from './validators/abp-validators';

// Shared with Pergola's other packages. Names with ɵ are not public API.
export { ItemRegistry as ɵItemRegistry } from './registry/item-registry';
export { sortByOrder as ɵsortByOrder } from './registry/order';
export { ItemVisibility as ɵItemVisibility } from './registry/item-visibility';
export { StateFactory as ɵStateFactory } from './state/state';
export { fromLocalConfiguration as ɵfromLocalConfiguration } from './options/local-configuration';
export { libraryTexts as ɵlibraryTexts } from './translations/library-texts';
export { Cookies as ɵCookies } from './session/cookies';
export { isDeferred as ɵisDeferred } from './state/awaitable';
export { injectPageAttached as ɵinjectPageAttached } from './routing/page-attached';
export { Policies as ɵPolicies } from './permissions/policies';
export { LAYOUT_INJECTOR as ɵLAYOUT_INJECTOR } from './layouts/layout-host';
export { OutletDirective as ɵOutletDirective } from './projection/outlet.directive';
export {
  ABP_BEHAVIOR as ɵABP_BEHAVIOR,
  type AbpBehavior as ɵAbpBehavior,
} from './options/abp-behavior';
export {
  CORE_OPTIONS as ɵCORE_OPTIONS,
  injectGivenOptions as ɵinjectGivenOptions,
} from './options/core-options';
export { requireCount as ɵrequireCount } from './lists/list-state';
export { cultureOf as ɵcultureOf } from './cultures/cultures';
export { serverCan as ɵserverCan } from './configuration/server-can';
