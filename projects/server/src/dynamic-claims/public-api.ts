export { DynamicClaims } from './dynamic-claims';
export type {
  ClaimValues,
  DynamicClaimsContributor,
  DynamicClaimsOptions,
} from './dynamic-claims-options';
export { DynamicClaimsModule } from './dynamic-claims.module';
