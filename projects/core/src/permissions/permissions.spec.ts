import { Component, ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router } from '@angular/router';
import {
  AuthService,
  HttpErrorReporterService,
  PermissionDirective,
  PermissionService,
  RoutesService,
  authGuard,
  permissionGuard,
  provideMenuContributor,
} from '@pergola/core';
import { AbpTestingController, AbpTestingOptions, provideAbpTesting } from '@pergola/core/testing';
import fc from 'fast-check';

let errors: string[];

function setUp(options: AbpTestingOptions, ...providers: unknown[]) {
  errors = [];
  const handleError = (error: Error) => errors.push(error.message);
  TestBed.configureTestingModule({
    providers: [
      provideAbpTesting(options),
      { provide: ErrorHandler, useValue: { handleError } },
      providers,
    ],
  });
  return TestBed.inject(PermissionService);
}

describe('policy expressions', () => {
  it('mean what they mean in JavaScript', () => {
    const service = setUp({ grantedPolicies: ['true'] });
    const { expression } = fc.letrec<{ expression: string }>((tie) => ({
      expression: fc.oneof(
        { maxDepth: 5 },
        fc.constantFrom('true', 'false'),
        tie('expression').map((inner) => `(${inner})`),
        fc
          .tuple(tie('expression'), fc.constantFrom('&&', '||', ' && ', ' ||\n'), tie('expression'))
          .map((parts) => parts.join('')),
      ),
    }));
    const property = fc.property(expression, (text) => {
      expect(service.getGrantedPolicy(text)).toBe(new Function(`return ${text}`)());
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
    expect(errors).toEqual([]);
  });

  it.each([
    ['A ||', 'Expected a policy name but found the end'],
    ['A || (B', 'Expected ")"'],
    ['A)', 'found ")"'],
    ['A & A', 'found "&"'],
    ['!B', 'found "!"'],
    ['A A', 'Expected one policy name'],
    ['()', 'found ")"'],
    [' ', 'found the end'],
    [`${'('.repeat(40)}A${')'.repeat(40)}`, 'over 32 parentheses'],
    [`A${' || A'.repeat(1000)}`, 'over 4096 characters'],
  ])('deny, and say why once, when malformed (%#)', (expression, reason) => {
    const service = setUp({ grantedPolicies: ['A'] });
    expect([1, 2].map(() => service.getGrantedPolicy(expression))).toEqual([false, false]);
    expect(errors).toEqual([expect.stringContaining(reason)]);
  });

  it('allow an absent expression, and deny names that every object has', () => {
    const service = setUp({});
    const answers = [undefined, '', 'toString', 'permission key here'].map((name) =>
      service.getGrantedPolicy(name),
    );
    expect([answers, errors]).toEqual([[true, true, false, false], []]);
  });
});

it('*abpPermission follows its expression and the policies', async () => {
  @Component({ imports: [PermissionDirective], template: '<p *abpPermission="policy()">Yes</p>' })
  class Host {
    policy = signal('A');
  }
  setUp({ grantedPolicies: ['A', 'B'] });
  const fixture = TestBed.createComponent(Host);
  const text = () => fixture.whenStable().then(() => fixture.nativeElement.textContent);
  expect(await text()).toBe('Yes');
  fixture.componentInstance.policy.set('B');
  expect(await text()).toBe('Yes');
  await TestBed.inject(AbpTestingController).update({ grantedPolicies: ['A'] });
  expect(await text()).toBe('');
});

describe('guards', () => {
  const routes = [
    { path: 'private', canActivate: [authGuard], children: [] },
    { path: '**', canActivate: [permissionGuard], children: [] },
  ];
  const open = (url: string) => TestBed.inject(Router).navigateByUrl(url);

  it('require the policies of the nearest menu item and its parents', async () => {
    setUp({ routes, currentUser: {}, grantedPolicies: ['Child'] });
    const refused: number[] = [];
    TestBed.inject(HttpErrorReporterService).reporter$.subscribe(({ status }) =>
      refused.push(status),
    );
    TestBed.inject(RoutesService).add([
      {
        name: 'Parent',
        requiredPolicy: 'Parent',
        children: [{ name: 'Child', path: '/a b', requiredPolicy: 'Child' }],
      },
    ]);
    expect(await open('/a%20b;x=1/7?y=2')).toBe(false);
    expect(await open('/a%20bc')).toBe(true);
    await TestBed.inject(AbpTestingController).update({ grantedPolicies: ['Parent', 'Child'] });
    expect(await open('/a%20b/7')).toBe(true);
    expect(refused).toEqual([403]);
  });

  it('wait for a slow contributor', async () => {
    const slow = provideMenuContributor(async ({ menu }) => {
      await new Promise((resolve) => setTimeout(resolve, 5));
      menu.add([{ name: 'Late', path: '/late', requiredPolicy: 'Late' }]);
    });
    setUp({ routes }, slow);
    expect(await open('/late')).toBe(false);
  });

  it('send an anonymous visitor to sign in, with the way back', async () => {
    const auth = { isAuthenticated: false, init: jest.fn(), navigateToLogin: jest.fn() };
    setUp({ routes }, { provide: AuthService, useValue: auth });
    expect(await open('/private?tab=1')).toBe(false);
    expect(auth.navigateToLogin).toHaveBeenCalledWith({ returnUrl: '/private?tab=1' });
  });
});
