import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { CurrentTenant } from '@pergola/server/current-user';
import { UnitOfWork } from '@pergola/server/data';
import { sampleTenant } from '../sample-options';
import { SampleAccounts } from './sample-accounts';
import { SampleOrders } from './sample-orders';

/** Fills a new database. */
@Injectable()
export class SampleData implements OnApplicationBootstrap {
  constructor(
    private readonly accounts: SampleAccounts,
    private readonly orders: SampleOrders,
    private readonly tenant: CurrentTenant,
  ) {}

  @UnitOfWork()
  async onApplicationBootstrap(): Promise<void> {
    // First, because it makes instances that start together take turns until the commit.
    await this.accounts.seed();
    await this.tenant.change(sampleTenant, () => this.accounts.seed());
    await this.orders.seed();
  }
}
