import { LockMode } from '@mikro-orm/core';
import type { SqlEntityManager } from '@mikro-orm/knex';
import { Injectable } from '@nestjs/common';
import { NIL } from 'uuid';
import { CurrentUser } from '../../current-user/current-user';
import { ambientForgeryToken } from '../../internal/credentials';
import { Settings } from '../../settings/settings';
import { IdentityData } from '../identity-data';
import { identityError } from '../identity-errors';
import { IdentitySecurityLogManager } from '../security-log/security-log';
import { LOCAL_LOGIN, LOCKOUT, REQUIRE_CONFIRMED_EMAIL } from '../settings/identity-settings';
import { Passwords } from '../users/passwords';
import { IdentityUser } from '../users/user';
import { IdentityUserManager } from '../users/user-manager';
import { createToken, hashToken, IdentitySession } from './session';

/** How a try of a password ended. These are also the security log's actions. */
export type Outcome = 'LoginSucceeded' | 'LoginFailed' | 'LoginLockedout' | 'LoginNotAllowed';

/** Checks passwords, counts the wrong ones, and begins and ends sessions. */
@Injectable()
export class SignIn {
  constructor(
    private readonly data: IdentityData,
    private readonly users: IdentityUserManager,
    private readonly passwords: Passwords,
    private readonly settings: Settings,
    private readonly log: IdentitySecurityLogManager,
    private readonly caller: CurrentUser,
  ) {}

  /** Tries a password. With `sessionEnd`, the right one begins a session, whose token is returned. */
  async attempt(
    name: string,
    password: string,
    sessionEnd?: Date,
  ): Promise<{ outcome: Outcome; token?: string }> {
    if (!(await this.settings.isTrue(LOCAL_LOGIN))) throw identityError('LocalLoginDisabled');
    const [named, addressed] = [
      await this.users.findByName(name),
      await this.users.findByEmail(name),
    ];
    const found = named ?? addressed;
    const isRight = await this.passwords.verify(found?.passwordHash, password);
    return this.data.write(async (em) => {
      const outcome = await this.judge(em, found, isRight);
      // An unknown name stays out of the log: it is often a password typed in the wrong field.
      if (sessionEnd || outcome !== 'LoginSucceeded')
        await this.log.save({ action: outcome, user: found });
      if (!found || !sessionEnd || outcome !== 'LoginSucceeded') return { outcome };
      await this.deleteOwnSession(em);
      const token = createToken();
      const { id: userId, securityStamp } = found;
      const session = { userId, securityStamp, tokenHash: hashToken(token), endTime: sessionEnd };
      em.persist(Object.assign(new IdentitySession(), session));
      return { outcome, token };
    });
  }

  /** Whether this is a signed-in user's password. A wrong one counts towards a lockout. */
  async confirm(user: IdentityUser, password: string): Promise<boolean> {
    const isRight = await this.passwords.verify(user.passwordHash, password);
    const outcome = await this.data.write((em) => this.judge(em, user, isRight));
    return outcome === 'LoginSucceeded' || outcome === 'LoginNotAllowed';
  }

  /** Ends the request's session, if it has one. */
  async signOut(): Promise<void> {
    if (!ambientForgeryToken.value) return;
    await this.data.write(async (em) => {
      await this.deleteOwnSession(em);
      await this.log.save({ action: 'Logout' });
    });
  }

  private async deleteOwnSession(em: SqlEntityManager): Promise<void> {
    const id = ambientForgeryToken.value && this.caller.sessionId;
    if (id) await em.nativeDelete(IdentitySession, { id });
  }

  /** Decides with the user's row locked, so that guesses sent together cannot outrun the lockout. */
  private async judge(
    em: SqlEntityManager,
    found: IdentityUser | null,
    isRight: boolean,
  ): Promise<Outcome> {
    const allowed = Number(await this.settings.get(`${LOCKOUT}.MaxFailedAccessAttempts`));
    const duration = Number(await this.settings.get(`${LOCKOUT}.LockoutDuration`));
    const options = { lockMode: LockMode.PESSIMISTIC_WRITE, limit: 1 } as const;
    const [user] = await em.find(IdentityUser, { id: found?.id ?? NIL }, options);
    if (!user || user.passwordHash !== found?.passwordHash) return 'LoginFailed';
    if (user.lockoutEnabled && user.lockoutEnd && user.lockoutEnd > new Date())
      return 'LoginLockedout';

    const failures = isRight || !user.lockoutEnabled ? 0 : user.accessFailedCount + 1;
    const locks = failures >= allowed;
    if (failures || user.accessFailedCount) {
      const lockoutEnd = locks ? new Date(Date.now() + duration * 1000) : null;
      // Past the entity, so that a guess does not make an administrator's open form stale.
      await this.data.query(
        'update #users set access_failed_count = ?, lockout_end = ? where id = ?',
        [locks ? 0 : failures, lockoutEnd, user.id],
      );
    }
    if (!isRight) return locks ? 'LoginLockedout' : 'LoginFailed';
    const mustConfirm =
      !user.emailConfirmed && (await this.settings.isTrue(REQUIRE_CONFIRMED_EMAIL));
    return user.isActive && !mustConfirm ? 'LoginSucceeded' : 'LoginNotAllowed';
  }
}
