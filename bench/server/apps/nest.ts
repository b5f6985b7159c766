// The baseline: the same page of users on plain Nest and MikroORM, with no sign-in.
import { Entity, MikroORM, type Options, PrimaryKey, Property } from '@mikro-orm/core';
import { LibSqlKnexDialect } from '@mikro-orm/knex';
import { LibSqlDriver } from '@mikro-orm/libsql';
import { PostgreSqlDriver } from '@mikro-orm/postgresql';
import { Controller, Get, Module, Query } from '@nestjs/common';
import { config, serve } from './serve';
import { configure } from './sqlite-settings';

const optional = (type: 'text' | 'Date' | 'uuid') => Property({ type, nullable: true });

@Entity({ tableName: 'pergola_users' })
class User {
  @PrimaryKey({ type: 'uuid' }) id!: string;
  @optional('uuid') tenantId!: string | null;
  @Property() userName!: string;
  @Property() email!: string;
  @Property() concurrencyStamp!: string;
  @optional('text') name!: string | null;
  @optional('text') surname!: string | null;
  @optional('text') phoneNumber!: string | null;
  @optional('text') creatorId!: string | null;
  @optional('text') lastModifierId!: string | null;
  @optional('text') deleterId!: string | null;
  @Property() isActive!: boolean;
  @Property() isDeleted!: boolean;
  @Property() emailConfirmed!: boolean;
  @Property() phoneNumberConfirmed!: boolean;
  @Property() lockoutEnabled!: boolean;
  @Property() accessFailedCount!: number;
  @Property() entityVersion!: number;
  @Property() creationTime!: Date;
  @optional('Date') lockoutEnd!: Date | null;
  @optional('Date') lastPasswordChangeTime!: Date | null;
  @optional('Date') lastModificationTime!: Date | null;
  @optional('Date') deletionTime!: Date | null;
  @Property({ type: 'json' }) extraProperties!: object;
}

@Controller('api/identity/users')
class UsersController {
  constructor(private readonly orm: MikroORM) {}

  @Get()
  async getList(
    @Query('skipCount') skip: string,
    @Query('maxResultCount') take: string,
  ): Promise<object> {
    const [users, totalCount] = await this.orm.em
      .fork()
      .findAndCount(
        User,
        { tenantId: null, isDeleted: false },
        { orderBy: { userName: 'asc', id: 'asc' }, offset: Number(skip), limit: Number(take) },
      );
    return { totalCount, items: users.map((user) => ({ ...user })) };
  }
}

/** Like Pergola's, its connections keep their page cache. The driver's last for ten seconds. */
class LastingClient extends LibSqlKnexDialect {
  override validateConnection(): boolean {
    return true;
  }
}

function afterCreate(connection: Parameters<typeof configure>[0], done: () => void): void {
  configure(connection);
  done();
}

const database = config.url
  ? { driver: PostgreSqlDriver, clientUrl: config.url }
  : {
      driver: LibSqlDriver,
      dbName: config.sqliteFile,
      driverOptions: { client: LastingClient },
      pool: { min: 1, max: 4, afterCreate },
    };

@Module({
  controllers: [UsersController],
  providers: [
    {
      provide: MikroORM,
      useFactory: () => MikroORM.init({ ...database, entities: [User] } as Options),
    },
  ],
})
class BaselineModule {}

void serve(BaselineModule);
