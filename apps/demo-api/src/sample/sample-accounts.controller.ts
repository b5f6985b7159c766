import { Controller, Get, Header } from '@nestjs/common';
import { AllowAnonymous } from '@pergola/server/authorization';
import { CurrentTenant } from '@pergola/server/current-user';
import { SampleAccounts } from './sample-accounts';

/** Offers the sample accounts to the sign-in page. It exists only in development mode. */
@AllowAnonymous()
@Controller('api/app/sample-accounts')
export class SampleAccountsController {
  constructor(
    private readonly accounts: SampleAccounts,
    private readonly tenant: CurrentTenant,
  ) {}

  @Get()
  @Header('cache-control', 'no-store')
  async getList(): Promise<{ items: object[] }> {
    const items = (await this.accounts.list()).map(({ userName, password, isAdministrator }) => ({
      userName,
      password,
      tenantName: this.tenant.name,
      isAdministrator,
    }));
    return { items };
  }
}
