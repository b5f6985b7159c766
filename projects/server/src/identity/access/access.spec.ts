import { AuditLoggingModule } from '@pergola/server/audit-logging';
import { PermissionChecker } from '@pergola/server/authorization';
import { CurrentTenant, CurrentUser } from '@pergola/server/current-user';
import { Browser } from '../../../testing/browser';
import { grantsUrl, PASSWORD, ROLES, startSite, UNITS, USERS } from '../../../testing/identity';
import { principal, tenantA } from '../../../testing/test-app';

const identity = (...names: string[]) => names.map((name) => `AbpIdentity.${name}`);
const change = (name: string, isGranted = true) => ({ permissions: [{ name, isGranted }] });

describe('access', () => {
  it('follows every change by the next request, with the same cookie', async () => {
    const { admin, signIn } = await startSite();
    const role = await admin.addRole('Reader', 'Reports');
    const { id } = await admin.addUser('ann', { roleNames: ['Reader'] });
    const unit = `${UNITS}/${(await admin.addUnit('Sales')).id}`;
    const ann = await signIn('ann');
    const setRoles = (...roleNames: string[]) =>
      admin.ok('PUT', `${USERS}/${id}/roles`, { roleNames });
    const join = () => admin.ok('PUT', `${unit}/members`, { userIds: [id, id] });
    const addToUnit = () => admin.ok('PUT', `${unit}/roles`, { roleIds: [role.id] });
    const steps: [() => Promise<unknown>, number, string[]][] = [
      [async () => undefined, 200, ['Reader']],
      [() => admin.grant('R', 'Reader', ['Reports'], false), 403, ['Reader']],
      [() => admin.grant('U', id, ['Reports']), 200, ['Reader']],
      [() => admin.grant('U', id, ['Reports'], false), 403, ['Reader']],
      [() => admin.grant('R', 'reader', ['Reports']), 200, ['Reader']],
      [() => admin.ok('PUT', `${ROLES}/${role.id}`, { name: 'Analyst' }), 200, ['Analyst']],
      [() => setRoles(), 403, []],
      [() => join().then(addToUnit), 200, ['Analyst']],
      [() => admin.ok('DELETE', `${unit}/roles/${role.id}`), 403, []],
      [addToUnit, 200, ['Analyst']],
      [() => admin.ok('DELETE', `${unit}/members/${id}`), 403, []],
      [join, 200, ['Analyst']],
      [() => admin.ok('DELETE', unit), 403, []],
      [() => setRoles('Analyst'), 200, ['Analyst']],
      [() => admin.ok('DELETE', `${ROLES}/${role.id}`), 403, []],
      [() => admin.addRole('Analyst').then(() => setRoles('Analyst')), 403, ['Analyst']],
      [() => admin.ok('DELETE', `${USERS}/${id}`), 401, []],
    ];
    for (const [step, status, roles] of steps) {
      await step();
      const { currentUser, auth } = await ann.configuration();
      expect([
        String(step),
        await ann.outcome('GET', '/reports'),
        currentUser.roles,
        'Reports' in auth.grantedPolicies,
      ]).toEqual([String(step), status, roles, status === 200]);
    }
  });

  it('is described with its sources, for the tenancy side, and audited', async () => {
    const { app, admin, tenantAdmin } = await startSite({ imports: [AuditLoggingModule] });
    const role = await admin.addRole('Reader', 'Reports');
    const { id } = await admin.addUser('ann', { roleNames: ['Reader'] });
    await admin.grant('U', id, ['Reports']);
    const group = (name: string, url: string, by = admin) =>
      by
        .ok('GET', `${url.replace('?', '/by-group?')}&groupName=${name}&culture=de`)
        .then(({ groups }) => groups[0]);
    expect((await group('Reports', grantsUrl('U', id))).permissions).toMatchObject([
      {
        name: 'Reports',
        isGranted: true,
        grantedProviders: [
          { providerName: 'U', providerKey: id },
          { providerName: 'R', providerKey: 'Reader' },
        ],
      },
      { name: 'Licences', isGranted: false, isEditable: true },
    ]);
    expect((await group('AbpIdentity', grantsUrl('R', 'admin'))).permissions[1]).toMatchObject({
      displayName: 'Erstellen',
      parentName: 'AbpIdentity.Users',
      isGranted: true,
      isEditable: false,
    });
    const other = await tenantAdmin();
    expect((await group('Reports', grantsUrl('R', 'admin'), other)).permissions).toHaveLength(1);
    expect([
      await other.outcome('PUT', grantsUrl('R', 'admin'), change('Licences')),
      await admin.outcome('PUT', grantsUrl('R', 'Reader'), change('constructor')),
      await admin.outcome('GET', grantsUrl('C', 'client')),
      await admin.outcome('GET', grantsUrl('R', 'None')),
    ]).toEqual(['Validation', 'Validation', 'Validation', 'EntityNotFound']);

    const inJob = () =>
      app
        .get(CurrentUser)
        .change(principal({ sub: id }), () => app.get(PermissionChecker).getGranted());
    expect([await inJob(), await app.get(CurrentTenant).change(tenantA, inJob)]).toEqual([
      ['Reports'],
      [],
    ]);

    const LOGS = '/api/audit-logging/audit-logs';
    const { items } = await admin.ok('GET', `${LOGS}?httpStatusCode=204&filter=Reader`);
    expect((await admin.ok('GET', `${LOGS}/${items[0].id}`)).entityChanges).toMatchObject([
      { entityTypeFullName: 'PermissionGrant', entityId: `${role.id},Reports`, changeType: 0 },
    ]);
    const created = (await admin.ok('GET', `${LOGS}?filter=identity/users`)).items[0];
    const record = JSON.stringify(await admin.ok('GET', `${LOGS}/${created.id}`));
    expect(record).toContain('ann@example.com');
    expect(record).not.toMatch(new RegExp(`argon|${PASSWORD}`));
  });

  it('cannot be given, taken or seized by someone who does not hold it', async () => {
    const { admin, signIn } = await startSite();
    const manage = identity(
      'Users',
      'Users.Create',
      'Users.Update',
      'Users.Update.ManageRoles',
      'Users.Delete',
      'Users.ManagePermissions',
      'Roles',
      'Roles.Update',
      'Roles.Delete',
      'Roles.ManagePermissions',
      'OrganizationUnits',
      'OrganizationUnits.ManageOU',
      'OrganizationUnits.ManageMembers',
      'OrganizationUnits.ManageRoles',
    );
    await admin.addRole('Desk', ...manage);
    const reader = await admin.addRole('Reader', 'Reports');
    const self = await admin.addUser('desk', { roleNames: ['Desk'] });
    const [strong, weak] = [
      await admin.addUser('strong', { roleNames: ['Reader'] }),
      await admin.addUser('weak'),
    ];
    const [unit, empty] = [await admin.addUnit('Readers'), await admin.addUnit('Empty')];
    await admin.ok('PUT', `${UNITS}/${unit.id}/roles`, { roleIds: [reader.id] });
    const first = await admin.ok('GET', `${USERS}/by-username/admin`);
    const desk = await signIn('desk');
    const refused: Parameters<Browser['send']>[] = [
      ['PUT', grantsUrl('U', self.id), change('Reports')],
      ['PUT', grantsUrl('R', 'Desk'), change('Reports')],
      ['PUT', grantsUrl('R', 'Reader'), change('Reports', false)],
      ['PUT', `${USERS}/${self.id}/roles`, { roleNames: ['Desk', 'admin'] }],
      ['PUT', `${USERS}/${weak.id}`, { ...weak, roleNames: ['Reader'] }],
      [
        'POST',
        USERS,
        { userName: 'n', email: 'n@example.com', password: PASSWORD, roleNames: ['Reader'] },
      ],
      ['PUT', `${USERS}/${strong.id}`, { ...strong, password: 'Seized-1' }],
      ['PUT', `${USERS}/${first.id}`, { ...first, email: 'desk2@example.com' }],
      [
        'PUT',
        `${USERS}/${strong.id}/logins`,
        { logins: [{ loginProvider: 'p', providerKey: 'k' }] },
      ],
      ['PUT', `${USERS}/${strong.id}/claims`, { claims: [] }],
      ['PUT', `${USERS}/${strong.id}/unlock`],
      ['DELETE', `${USERS}/${strong.id}`],
      ['PUT', `${ROLES}/${reader.id}`, { name: 'Reader', isDefault: true }],
      ['DELETE', `${ROLES}/${reader.id}`],
      ['PUT', `${UNITS}/${unit.id}/members`, { userIds: [self.id] }],
      ['PUT', `${UNITS}/${empty.id}/roles`, { roleIds: [reader.id] }],
      ['DELETE', `${UNITS}/${unit.id}/roles/${reader.id}`],
      ['DELETE', `${UNITS}/${unit.id}`],
    ];
    for (const request of refused) {
      expect([request, await desk.outcome(...request)]).toEqual([
        request,
        expect.stringMatching(/NotHeld$/),
      ]);
    }
    expect((await desk.ok('GET', `${USERS}/assignable-roles`)).items).toMatchObject([
      { name: 'Desk' },
    ]);
    await desk.grant('U', weak.id, identity('Users', 'Users.Update'));
    // Without ManageRoles, the names in a user's input are ignored.
    await (await signIn('weak')).ok('PUT', `${USERS}/${weak.id}`, { ...weak, roleNames: ['Desk'] });
    expect((await desk.ok('GET', `${USERS}/${weak.id}/roles`)).items).toEqual([]);
    await desk.ok('PUT', `${USERS}/${weak.id}/roles`, { roleNames: ['Desk'] });
  });

  it('always leaves an administrator', async () => {
    const { admin, signIn } = await startSite();
    const self = await admin.ok('GET', `${USERS}/by-username/admin`);
    const [role] = (await admin.ok('GET', `${ROLES}/all`)).items;
    const dropRoles = (id: string, by = admin) =>
      by.outcome('PUT', `${USERS}/${id}/roles`, { roleNames: [] });
    expect([
      await dropRoles(self.id),
      await admin.outcome('PUT', `${USERS}/${self.id}`, { ...self, isActive: false }),
      await admin.outcome('DELETE', `${USERS}/${self.id.toUpperCase()}`),
      await admin.outcome('PUT', `${ROLES}/${role.id}`, { name: 'boss' }),
      await admin.outcome('DELETE', `${ROLES}/${role.id}`),
      await admin.outcome('PUT', grantsUrl('R', 'admin'), change('Reports', false)),
    ]).toEqual([
      'LastAdministrator',
      'SelfDeactivation',
      '010001',
      '010005',
      '010006',
      'AdministratorGrants',
    ]);

    const unit = `${UNITS}/${(await admin.addUnit('Board')).id}`;
    await admin.ok('PUT', `${unit}/roles`, { roleIds: [role.id] });
    await admin.ok('PUT', `${unit}/members`, { userIds: [self.id] });
    expect(await dropRoles(self.id)).toBe(204);
    for (const path of ['', `/members/${self.id}`, `/roles/${role.id}`]) {
      expect(await admin.outcome('DELETE', unit + path)).toBe('LastAdministrator');
    }
    const { id } = await admin.addUser('second', { roleNames: ['admin'] });
    const second = await signIn('second');
    const both = await Promise.all([dropRoles(id, second), admin.outcome('DELETE', unit)]);
    expect(both.sort()).toEqual([204, 'LastAdministrator']);
  });

  it('carries the claims of the user and their roles, within the rules of each type', async () => {
    const { admin, signIn } = await startSite();
    const TYPES = '/api/identity/claim-types';
    const team = await admin.ok('POST', TYPES, { name: 'team', required: true, regex: '^(a+)+$' });
    await admin.ok('POST', TYPES, { name: 'level', valueType: 1 });
    for (const [input, outcome] of [
      [{ name: 'TEAM' }, 'DuplicateClaimType'],
      [{ name: 'role' }, 'ReservedClaimType'],
      [{ name: 'roles' }, 'ReservedClaimType'],
      [{ name: 'tenantid' }, 'ReservedClaimType'],
      [{ name: 'x', regex: '(' }, 'Validation'],
    ] as const) {
      expect(await admin.outcome('POST', TYPES, input)).toBe(outcome);
    }
    const role = `${ROLES}/${(await admin.addRole('Reader')).id}`;
    const user = `${USERS}/${(await admin.addUser('ann', { roleNames: ['Reader'] })).id}`;
    const set = (holder: string, claimType: string, claimValue: string) =>
      admin.outcome('PUT', `${holder}/claims`, { claims: [{ claimType, claimValue }] });
    expect([
      await set(user, 'team', `${'a'.repeat(1000)}!`),
      await set(user, 'team', ' '),
      await set(user, 'level', '1.5'),
      await set(user, 'other', 'a'),
      await set(user, 'team', 'aa'),
      await set(role, 'level', '3'),
    ]).toEqual([...Array(3).fill('InvalidClaimValue'), 'UnknownClaimType', 204, 204]);
    const ann = await signIn('ann');
    const claims = async () =>
      (await ann.ok('GET', '/reports/claims')).filter((each: string) =>
        /^(team|level|crew)/.test(each),
      );
    expect(await claims()).toEqual(['level=3', 'team=aa']);
    await admin.ok('PUT', `${TYPES}/${team.id}`, { ...team, name: 'crew' });
    expect(await claims()).toEqual(['crew=aa', 'level=3']);
    await admin.ok('DELETE', `${TYPES}/${team.id}`);
    expect([await claims(), (await admin.ok('GET', `${user}/claims`)).items]).toEqual([
      ['level=3'],
      [],
    ]);
  });
});
