import { provideLocationMocks } from '@angular/common/testing';
import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import {
  ApplicationInitStatus,
  Component,
  ErrorHandler,
  inject,
  input,
  output,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { PlatformLocation } from '@angular/common';
import { Router, provideRouter } from '@angular/router';
import {
  AuthService,
  ConfigStateService,
  CoreOptions,
  DynamicLayoutComponent,
  EnvironmentService,
  LocalizationService,
  MultiTenancyService,
  ReplaceableComponentsService,
  SessionStateService,
  eCoreComponents,
  permissionGuard,
  provideAbpCore,
  withOptions,
} from '@pergola/core';
import { firstValueFrom, of } from 'rxjs';

@Component({ template: 'Secret page' })
class Secret {}

const API = 'https://api.example.com';
const remote = { environment: { apis: { default: { url: `${API}/` } } } };
const tick = () => new Promise((resolve) => setTimeout(resolve));
let errors: string[];

function start(options: CoreOptions, ...providers: unknown[]) {
  errors = [];
  TestBed.configureTestingModule({
    providers: [
      provideAbpCore(withOptions(options)),
      provideAbpCore(),
      provideRouter([
        {
          path: 'secret',
          component: Secret,
          canActivate: [permissionGuard],
          data: { requiredPolicy: 'A' },
        },
      ]),
      provideLocationMocks(),
      { provide: ErrorHandler, useValue: { handleError: (e: Error) => errors.push(e.message) } },
      providers,
      provideHttpClientTesting(),
    ],
  });
  return TestBed.inject(ConfigStateService);
}

async function next(part: string) {
  await tick();
  return TestBed.inject(HttpTestingController).expectOne((r) => r.urlWithParams.includes(part));
}

const configuration = (more = {}) => ({
  localization: {
    languages: ['en', 'de', 'tr'].map((cultureName) => ({ cultureName })),
    currentCulture: { cultureName: 'en' },
  },
  auth: { grantedPolicies: { A: true } },
  ...more,
});

async function answerTexts(culture: string) {
  (await next(`cultureName=${culture}&`)).flush({ resources: { R: { texts: { K: culture } } } });
  await tick();
}

async function answerAll(more = {}) {
  const request = await next('application-configuration');
  request.flush(configuration(more));
  await answerTexts('en');
  return request.request;
}

beforeEach(() => document.documentElement.removeAttribute('lang'));

describe('local configuration', () => {
  it('gives the user, settings and features without a request', async () => {
    const config = start({
      configuration: {
        currentUser: { userName: 'sample' },
        settings: { 'Shop.Size': '5', Other: 'x' },
        features: { On: 'true', Off: 'True' },
        globalFeatures: ['G'],
      },
    });
    await tick();
    TestBed.inject(HttpTestingController).verify();
    expect(config.getDeep('currentUser.userName')).toBe('sample');
    expect(config.getSettings('Shop')).toEqual({ 'Shop.Size': '5' });
    expect(config.getSetting('constructor')).toBeUndefined();
    expect(['On', 'Off'].map((name) => config.getFeatureIsEnabled(name))).toEqual([true, false]);
    expect(await firstValueFrom(config.getGlobalFeatureIsEnabled$('G'))).toBe(true);
    expect(TestBed.inject(AuthService).isAuthenticated).toBe(true);
  });

  it('runs a loader in an injection context, again on each refresh', async () => {
    let round = 0;
    const config = start({
      environment: { application: { name: 'App' } },
      configuration: () => {
        const name = inject(EnvironmentService).getEnvironment().application!.name;
        return of({ settings: { S: `${name} ${++round}` } });
      },
    });
    await tick();
    const seen: unknown[] = [];
    config.getSetting$('S').subscribe((value) => seen.push(value));
    await firstValueFrom(config.refreshAppState());
    expect(seen).toEqual(['App 1', 'App 2']);
  });

  it('combines the options of several calls', async () => {
    const texts = (key: string) => [
      { culture: 'en', resources: [{ resourceName: 'R', texts: { [key]: `Text ${key}` } }] },
    ];
    const config = start(
      {
        environment: { application: { name: 'App' } },
        configuration: { settings: { S: 'first' } },
        localizations: texts('A'),
      },
      provideAbpCore(
        withOptions({ configuration: { settings: { S: 'second' } }, localizations: texts('B') }),
      ),
    );
    await tick();
    const localization = TestBed.inject(LocalizationService);
    expect(TestBed.inject(EnvironmentService).getEnvironment().application?.name).toBe('App');
    expect(config.getSetting('S')).toBe('second');
    expect(['R::A', 'R::B'].map((key) => localization.instant(key))).toEqual(['Text A', 'Text B']);
  });

  it('names a language that is no culture', async () => {
    start({ configuration: { languages: ['en', 'not a culture'] } });
    await tick();
    expect(errors).toEqual([expect.stringContaining('"not a culture" in languages')]);
  });
});

describe('a server as the source', () => {
  it('makes a guard wait for a slow configuration', async () => {
    start(remote);
    const opened = TestBed.inject(Router).navigateByUrl('/secret');
    await tick();
    await answerAll();
    expect(await opened).toBe(true);
  });

  it('asks for the stored language along with the configuration', async () => {
    localStorage.setItem('abpSession', '{"language":"de"}');
    start(remote);
    await answerTexts('de');
    (await next('application-configuration')).flush(configuration());
    await TestBed.inject(ApplicationInitStatus).donePromise;
    expect(TestBed.inject(LocalizationService).instant('R::K')).toBe('de');
    TestBed.inject(HttpTestingController).verify();
  });

  it("tries the page's language on a first visit, and drops it for the server's", async () => {
    document.documentElement.lang = 'en';
    start(remote);
    (await next('cultureName=en&')).error(new ProgressEvent('error'));
    const localization = { ...configuration().localization, currentCulture: { cultureName: 'tr' } };
    (await next('application-configuration')).flush(configuration({ localization }));
    await answerTexts('tr');
    await TestBed.inject(ApplicationInitStatus).donePromise;
    expect(TestBed.inject(LocalizationService).instant('R::K')).toBe('tr');
    expect(errors).toEqual([]);
  });

  it("keeps the page's language while it waits, and guesses none that the browser has not asked for", async () => {
    Object.assign(document.documentElement, { lang: 'ar', dir: 'rtl' });
    start(remote);
    const request = await next('application-configuration');
    TestBed.inject(HttpTestingController).verify();
    expect(document.documentElement).toMatchObject({ lang: 'ar', dir: 'rtl' });
    request.flush(configuration());
    await answerTexts('en');
    expect(document.documentElement).toMatchObject({ lang: 'en', dir: 'ltr' });
  });

  it("keeps the app's own interceptors, whatever the order", async () => {
    const mark = withInterceptors([(r, send) => send(r.clone({ setHeaders: { Mark: '1' } }))]);
    start(remote, provideHttpClient(mark));
    const request = await answerAll();
    expect(request.url).toBe(`${API}/api/abp/application-configuration`);
    expect(request.headers.keys()).toEqual(expect.arrayContaining(['Mark', 'X-Requested-With']));
  });

  it('shows the language chosen last, however the answers arrive', async () => {
    start(remote);
    await answerAll();
    const session = TestBed.inject(SessionStateService);
    session.setLanguage('de');
    const slow = await next('cultureName=de');
    session.setLanguage('tr');
    await answerTexts('tr');
    slow.flush({ resources: {} });
    await tick();
    expect(TestBed.inject(LocalizationService).instant('R::K')).toBe('tr');
    expect([session.getLanguage(), document.documentElement.lang]).toEqual(['tr', 'tr']);
  });

  it('keeps the old language when the new one does not load', async () => {
    start(remote);
    await answerAll();
    TestBed.inject(SessionStateService).setLanguage('de');
    (await next('cultureName=de')).error(new ProgressEvent('error'));
    await tick();
    expect(TestBed.inject(SessionStateService).getLanguage()).toBe('en');
    expect(errors).toEqual([expect.stringContaining('Could not switch to "de"')]);
  });

  it('gives a replaced error view the cause and a retry', async () => {
    @Component({ template: '<button (click)="retry.emit()">{{ error().message }}</button>' })
    class OwnError {
      error = input.required<Error>();
      retry = output();
    }
    start(remote);
    TestBed.inject(ReplaceableComponentsService).add({
      key: eCoreComponents.StartupError,
      component: OwnError,
    });
    const fixture = TestBed.createComponent(DynamicLayoutComponent);
    const opened = TestBed.inject(Router).navigateByUrl('/secret');
    (await next('application-configuration')).flush({ hello: 'not ABP' });
    expect(await opened).toBe(false);
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toContain('did not answer as an ABP server');

    fixture.nativeElement.querySelector('button').click();
    await answerAll();
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toBe('Secret page');
  });
});

describe('tenants', () => {
  const found = { success: true, isActive: true, tenantId: 't-1', name: 'north' };
  const at = (hostname: string, search = '') => ({
    provide: PlatformLocation,
    useValue: { hostname, search, getState: () => null, onPopState: () => () => undefined },
  });
  const byHost = {
    environment: {
      application: { name: 'App', baseUrl: 'https://{0}.example.com' },
      apis: { default: { url: 'https://{0}.api.example.com' } },
    },
  };

  it('come from the host name', async () => {
    start(byHost, at('north.example.com'));
    (await next('https://north.api.example.com/api/abp/multi-tenancy/tenants/by-name/north')).flush(
      found,
    );
    expect((await answerAll()).headers.get('__tenant')).toBe('t-1');
    expect(TestBed.inject(MultiTenancyService).domainTenant?.name).toBe('north');
  });

  it('leave the host without a label in its URLs', async () => {
    start(byHost, at('example.com'));
    expect((await answerAll()).url).toBe(`${API}/api/abp/application-configuration`);
  });

  it('stop the start when the query names an unknown one', async () => {
    start(remote, at('example.com', '?__tenant=a/b'));
    (await next('by-name/a%2Fb')).flush({ success: false, isActive: false });
    await tick();
    expect(errors).toEqual([expect.stringContaining('The tenant "a/b" does not exist')]);
  });

  it('are forgotten when the server rejects the stored one', async () => {
    localStorage.setItem('abpSession', '{"tenant":{"id":"gone","isAvailable":true}}');
    start(remote);
    const headers = { 'Abp-Tenant-Resolve-Error': 'No such tenant' };
    (await next('application-configuration')).flush('', { status: 404, statusText: 'No', headers });
    expect((await answerAll()).headers.has('__tenant')).toBe(false);
    expect(errors).toEqual([]);
  });

  it('switch by name, with one new load of the configuration', async () => {
    const config = start(remote);
    await answerAll();
    const switched = firstValueFrom(TestBed.inject(MultiTenancyService).setTenantByName('north'));
    (await next('by-name/north')).flush(found);
    await answerAll({ currentTenant: { name: 'north' } });
    await switched;
    expect(config.getOne('currentTenant').name).toBe('north');
    TestBed.inject(HttpTestingController).verify();
  });
});
