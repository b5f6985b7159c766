import { HttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import {
  ConfigStateService,
  EnvironmentService,
  HttpWaitService,
  LocalizationService,
  PermissionService,
  ReplaceableComponentsService,
  RouterOutletComponent,
  SessionStateService,
} from '@pergola/core';
import { AbpTestingController, provideAbpTesting } from '@pergola/core/testing';
import { Observable, map } from 'rxjs';

function record<T>(source: Observable<T>) {
  const seen: T[] = [];
  source.subscribe((value) => seen.push(value));
  return seen;
}

beforeEach(() =>
  TestBed.configureTestingModule({
    providers: [provideAbpTesting({ texts: { 'R::A': 'a' } }), provideHttpClientTesting()],
  }),
);

describe('an observable emits the current value, and then each change', () => {
  it('of the configuration', async () => {
    const config = TestBed.inject(ConfigStateService);
    const permissions = TestBed.inject(PermissionService);
    const item = { requiredPolicy: 'P' };
    const seen = {
      all: record(config.getAll$().pipe(map((all) => all.currentUser.isAuthenticated))),
      deep: record(config.getDeep$('currentUser.userName')),
      settings: record(config.getSettings$('Shop')),
      feature: record(config.getFeature$('F')),
      features: record(config.getFeatures$(['F'])),
      enabled: record(config.getFeatureIsEnabled$('F')),
      global: record(config.getGlobalFeatures$()),
      granted: record(permissions.getGrantedPolicy$('P')),
      items: record(permissions.filterItemsByPolicy$([item])),
    };
    await TestBed.inject(AbpTestingController).update({
      currentUser: { userName: 'sample' },
      settings: { 'Shop.Size': '5' },
      features: { F: 'true' },
      globalFeatures: ['G'],
      grantedPolicies: ['P'],
    });
    expect(seen).toEqual({
      all: [false, true],
      deep: [undefined, 'sample'],
      settings: [{}, { 'Shop.Size': '5' }],
      feature: [undefined, 'true'],
      features: [{}, { F: 'true' }],
      enabled: [false, true],
      global: [{ enabledFeatures: [] }, { enabledFeatures: ['G'] }],
      granted: [false, true],
      items: [[], [item]],
    });
  });

  it('of the environment', () => {
    const environment = TestBed.inject(EnvironmentService);
    const urls = record(environment.getApiUrl$());
    const flags = record(environment.getEnvironment$().pipe(map((all) => all.production)));
    environment.setState({ production: true, apis: { default: { url: 'https://example.com' } } });
    expect(urls).toEqual(['', 'https://example.com']);
    expect(flags).toEqual([undefined, true]);
  });

  it('of the texts', () => {
    const localization = TestBed.inject(LocalizationService);
    const resource = record(localization.getResource$('R'));
    const first = record(localization.localizeWithFallback(['R'], ['B', 'A'], 'none'));
    localization.addLocalization([
      { culture: 'en', resources: [{ resourceName: 'R', texts: { B: 'b' } }] },
    ]);
    expect(resource).toEqual([{ A: 'a' }, { A: 'a', B: 'b' }]);
    expect(first).toEqual(['a', 'b']);
  });

  it('of the tenant', () => {
    const session = TestBed.inject(SessionStateService);
    const tenants = record(session.getTenant$());
    const tenant = { id: '1', name: 'north', isAvailable: true };
    session.setTenant(tenant);
    expect(tenants).toEqual([null, tenant]);
  });

  it('of a replacement', () => {
    const components = TestBed.inject(ReplaceableComponentsService);
    const seen = record(components.get$('Key'));
    const replacement = { key: 'Key', component: RouterOutletComponent };
    components.add(replacement);
    expect(components.replaceableComponents).toEqual([replacement]);
    components.remove('Key');
    expect(seen).toEqual([undefined, replacement, undefined]);
  });

  it('of the requests that no filter leaves out', () => {
    const wait = TestBed.inject(HttpWaitService);
    const loading = record(wait.getLoading$());
    const poll = () => {
      TestBed.inject(HttpClient).get('/poll').subscribe();
      TestBed.inject(HttpTestingController).expectOne('/poll').flush({});
    };
    wait.addFilter({ method: 'GET', endpoint: '/poll' });
    poll();
    expect(loading).toEqual([false]);
    wait.removeFilter({ method: 'GET', endpoint: '/poll' });
    poll();
    expect(loading).toEqual([false, true, false]);
  });
});
