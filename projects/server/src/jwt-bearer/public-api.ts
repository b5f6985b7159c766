export { JwtBearerModule } from './jwt-bearer.module';
export type { JwtBearerOptions } from './token-verifier';
