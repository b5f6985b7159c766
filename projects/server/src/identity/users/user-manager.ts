import type { SqlEntityManager } from '@mikro-orm/knex';
import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { CurrentUser } from '../../current-user/current-user';
import { InjectRepository } from '../../data/database.module';
import { Repository } from '../../data/repositories/repository';
import { isUuid } from '../../internal/text';
import { Settings } from '../../settings/settings';
import { Delegation } from '../access/delegation';
import { deleteHoldings } from '../access/holder';
import { ProfilePictures } from '../account/profile-pictures';
import { IdentitySession } from '../account/session';
import { currentScope, IdentityData } from '../identity-data';
import { checkStamp, identityError } from '../identity-errors';
import { normalize } from '../names';
import { IdentityRole } from '../roles/role';
import { LOCKOUT } from '../settings/identity-settings';
import { OrganizationUnitMember } from '../units/organization-unit';
import { Passwords } from './passwords';
import { IdentityUser, IdentityUserLogin, IdentityUserRole } from './user';

/** A user's fields. One that an update leaves out keeps its value. */
export interface IdentityUserInput {
  userName: string;
  email: string;
  /** Without one, a new user signs in by token or resets it first. */
  password?: string | null;
  name?: string | null;
  surname?: string | null;
  phoneNumber?: string | null;
  /** Default: false, also when the address changes. */
  emailConfirmed?: boolean;
  isActive?: boolean;
  lockoutEnabled?: boolean;
  /** Replaces the roles that the user has directly. */
  roleNames?: readonly string[] | null;
  extraProperties?: Record<string, unknown>;
}

/** An account at a token issuer. */
export interface ExternalLogin {
  /** The issuer's URL. */
  loginProvider: string;
  /** The `sub` of its tokens. */
  providerKey: string;
}

const fields = [
  'userName',
  'email',
  'name',
  'surname',
  'phoneNumber',
  'emailConfirmed',
  'isActive',
  'lockoutEnabled',
] as const;

/** Manages the current tenant's users. A signed-in caller cannot go beyond what they hold. */
@Injectable()
export class IdentityUserManager {
  /** @internal */
  constructor(
    @InjectRepository(IdentityUser) private readonly users: Repository<IdentityUser>,
    private readonly data: IdentityData,
    private readonly delegation: Delegation,
    private readonly passwords: Passwords,
    private readonly pictures: ProfilePictures,
    private readonly settings: Settings,
    private readonly caller: CurrentUser,
  ) {}

  /** The user with this id. Throws a 404 error if there is none. */
  get(id: string): Promise<IdentityUser> {
    return this.users.get(id);
  }

  /** The user with this name, in any case. */
  findByName(userName: string): Promise<IdentityUser | null> {
    return this.users.findOne({ normalizedUserName: normalize(userName) });
  }

  /** The user with this address, in any case. */
  findByEmail(email: string): Promise<IdentityUser | null> {
    return this.users.findOne({ normalizedEmail: normalize(email) });
  }

  /** Creates a user. */
  async create(input: IdentityUserInput): Promise<IdentityUser> {
    const hash = input.password ? await this.passwords.accept(input.password) : null;
    return this.createWithHash(input, hash);
  }

  /** Changes a user. A new password or a deactivation ends their other sessions. */
  async update(
    id: string,
    input: Partial<IdentityUserInput> & { concurrencyStamp?: string | null },
  ): Promise<IdentityUser> {
    const hash = input.password ? await this.passwords.accept(input.password) : null;
    return this.updateWithHash(id, input, hash);
  }

  /** Deletes a user, softly, and frees their name and address. */
  delete(id: string): Promise<void> {
    return this.data.change(async (em, unit) => {
      const user = await this.users.find(id);
      if (!user) return;
      const userId = user.id;
      if (userId === this.caller.id) throw identityError('010001');
      await this.delegation.checkUser(userId);
      await deleteHoldings(em, userId);
      for (const link of [
        IdentityUserRole,
        IdentityUserLogin,
        OrganizationUnitMember,
        IdentitySession,
      ]) {
        await em.nativeDelete<{ userId: string }>(link, { userId });
      }
      user.passwordHash = null;
      await this.users.delete(user);
      await this.data.announce('user', 'deleted', user);
      unit.onCompleted(() => this.pictures.delete(userId));
    });
  }

  /** Ends a lockout. */
  unlock(id: string): Promise<void> {
    return this.data.change(async () => {
      const user = await this.get(id);
      await this.delegation.checkUser(user.id);
      Object.assign(user, { lockoutEnd: null, accessFailedCount: 0 });
    });
  }

  /** The roles that a user has directly, not through units. */
  async getRoles(id: string): Promise<IdentityRole[]> {
    const userId = (await this.get(id)).id;
    return this.data.read(async (em) => {
      const ids = (await em.find(IdentityUserRole, { userId })).map(({ roleId }) => roleId);
      return em.find(IdentityRole, { id: ids }, { orderBy: { name: 'asc' } });
    });
  }

  /** The external accounts whose tokens sign in as this user. */
  async getLogins(id: string): Promise<ExternalLogin[]> {
    const userId = (await this.get(id)).id;
    const logins = await this.data.read((em) => em.find(IdentityUserLogin, { userId }));
    return logins.map(({ loginProvider, providerKey }) => ({ loginProvider, providerKey }));
  }

  /** Replaces them. */
  setLogins(id: string, logins: readonly ExternalLogin[]): Promise<void> {
    return this.data.change(async (em) => {
      const user = await this.get(id);
      await this.delegation.checkUser(user.id);
      const wanted = new Map<string, IdentityUserLogin>();
      for (const { loginProvider, providerKey } of logins) {
        const key = { scope: currentScope(), loginProvider, providerKey };
        const login =
          (await em.findOne(IdentityUserLogin, key)) ??
          Object.assign(new IdentityUserLogin(), key, { userId: user.id });
        if (login.userId !== user.id) throw identityError('DuplicateLogin');
        wanted.set(JSON.stringify(key), login);
      }
      const kept = [...wanted.values()];
      const old = await em.find(IdentityUserLogin, { userId: user.id });
      em.remove(old.filter((login) => !kept.includes(login))).persist(kept);
      await this.data.announce('user', 'updated', user);
    });
  }

  /**
   * For callers that hash first, so that no lock is held meanwhile.
   * @internal
   */
  createWithHash(
    input: IdentityUserInput,
    hash: string | null,
    id?: string,
  ): Promise<IdentityUser> {
    return this.data.change(async (em) => {
      const lockoutEnabled = await this.settings.isTrue(`${LOCKOUT}.AllowedForNewUsers`);
      const user = Object.assign(new IdentityUser(), { lockoutEnabled }, id && { id });
      await this.save(em, user, input, hash);
      await this.data.announce('user', 'created', user);
      return user;
    });
  }

  /** @internal */
  updateWithHash(
    id: string,
    input: Partial<IdentityUserInput> & { concurrencyStamp?: string | null },
    hash: string | null,
  ): Promise<IdentityUser> {
    return this.data.change(async (em) => {
      const user = await this.get(id);
      await this.delegation.checkUser(user.id);
      checkStamp(user, input.concurrencyStamp);
      const wasActive = user.isActive;
      await this.save(em, user, input, hash);
      user.entityVersion++;
      if (hash || (wasActive && !user.isActive)) await this.endOtherSessions(em, user);
      await this.data.announce('user', 'updated', user);
      return user;
    });
  }

  /** Every check comes before the first change, so a refusal leaves nothing pending. */
  private async save(
    em: SqlEntityManager,
    user: IdentityUser,
    input: Partial<IdentityUserInput>,
    hash: string | null,
  ): Promise<void> {
    const { userName = user.userName, email = user.email, phoneNumber = user.phoneNumber } = input;
    const [normalizedUserName, normalizedEmail] = [normalize(userName), normalize(email)];
    if (!/^[\p{L}\p{M}\p{N}._@+-]{1,256}$/u.test(userName))
      throw identityError('InvalidUserName', { userName });
    if (await this.isTaken(user, normalizedUserName))
      throw identityError('DuplicateUserName', { userName });
    if (await this.isTaken(user, normalizedEmail)) throw identityError('DuplicateEmail', { email });
    const roles = input.roleNames && (await this.planRoles(em, user.id, input.roleNames));

    if (normalizedEmail !== user.normalizedEmail) user.emailConfirmed = false;
    if (phoneNumber !== user.phoneNumber) user.phoneNumberConfirmed = false;
    if (hash) {
      const unlocked = { lockoutEnd: null, accessFailedCount: 0 };
      Object.assign(user, { passwordHash: hash, lastPasswordChangeTime: new Date() }, unlocked);
    }
    Object.assign(this.data.assign(user, input, fields), { normalizedUserName, normalizedEmail });
    // The links refer to the user's row, which MikroORM does not know to write first.
    if (!em.getUnitOfWork().getOriginalEntityData(user)) await em.persist(user).flush();
    if (roles) em.remove(roles.removed).persist(roles.added);
  }

  /** Either signs a user in, so one user's name cannot be another's address. */
  private async isTaken({ id }: IdentityUser, normalized: string): Promise<boolean> {
    for (const field of ['normalizedUserName', 'normalizedEmail']) {
      if (await this.users.count({ [field]: normalized, id: { $ne: id } })) return true;
    }
    return false;
  }

  private async planRoles(
    em: SqlEntityManager,
    userId: string,
    names: readonly string[],
  ): Promise<{ added: IdentityUserRole[]; removed: IdentityUserRole[] }> {
    const wanted = await em.find(IdentityRole, { normalizedName: names.map(normalize) });
    const role = names.find(
      (name) => !wanted.some((each) => each.normalizedName === normalize(name)),
    );
    if (role !== undefined) throw identityError('UnknownRole', { role });
    const links = await em.find(IdentityUserRole, { userId });
    const added = wanted.filter(({ id }) => !links.some(({ roleId }) => roleId === id));
    const removed = links.filter(({ roleId }) => !wanted.some(({ id }) => id === roleId));
    const lost = await em.find(IdentityRole, { id: removed.map(({ roleId }) => roleId) });
    await this.delegation.checkRoles([...added, ...lost]);
    const link = ({ id }: IdentityRole): IdentityUserRole =>
      Object.assign(new IdentityUserRole(), { userId, roleId: id });
    return { added: added.map(link), removed };
  }

  private async endOtherSessions(em: SqlEntityManager, user: IdentityUser): Promise<void> {
    Object.assign(user, { securityStamp: randomUUID(), signOutTime: new Date() });
    const { id, sessionId } = this.caller;
    if (id !== user.id || !user.isActive || !sessionId || !isUuid(sessionId)) return;
    await em.nativeUpdate(
      IdentitySession,
      { id: sessionId, userId: id },
      { securityStamp: user.securityStamp },
    );
  }
}
