/** What the generated files import or take from the language, and so cannot declare. */
const USED = `AbpValidators ApiClient ApiNoContentResponse ApiOkResponse Array Audited
  AuditedAggregateRoot AuthorizationModule Authorize Body Boolean ColumnFilterOptions
  Component ConfirmationHarness ConfirmationService Controller DatabaseModule Date Delete Entity
  EntityProp Error ExtensibleModalComponent ExtensibleTableComponent FormProp Function Get
  InjectRepository Injectable JSON ListService LocalizationModule LocalizationPipe ManyToOne Map
  ModalHarness Module Number Object Observable PageComponent PageHarness PagedResultDto Param
  Partial PortableMigration Post Promise Property Put Query Record Reflect Repository
  ResizeObserver Rest RestService Route Routes SelectOption String Symbol TableHarness TestBed
  TestbedHarnessEnvironment VirtualFilesModule`;

/** The entities of `@pergola/server`. MikroORM tells entities apart by the names of their classes. */
const LIBRARY_ENTITIES = `AggregateRoot AuditLogRecord FullAuditedAggregateRoot IdentityClaim
  IdentityClaimType IdentityRole IdentitySession IdentityUser IdentityUserLogin IdentityUserRole
  OrganizationUnit OrganizationUnitMember OrganizationUnitRole OutboxEvent PermissionGrant
  SecurityLogRecord StoredFeature StoredSetting StoredTenant`;

/** Its classes that a page is likely to match. OpenAPI names schemas and operations after them. */
const LIBRARY_API = `ApplicationConfigurationDto AuditLogDto AuditLogPageDto AuditLogsController
  ClaimTypeDto ClaimTypesController ClaimsController HealthReportDto SecurityLogPageDto
  FeaturesController IdentityRoleDto IdentityUserDto LoginDto OrganizationUnitDto
  OrganizationUnitsController PermissionsController ProfileDto RegisterDto RolesController
  SecurityLogsController TenantDto TenantsController UserSummaryDto UsersController`;

/** The names that no generated type or class may have. */
export const TAKEN_NAMES: readonly string[] = [USED, LIBRARY_ENTITIES, LIBRARY_API].flatMap(
  (list) => list.split(/\s+/),
);
