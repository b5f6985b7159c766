import { Controller, Injectable, Post } from '@nestjs/common';
import { ApplicationConfigurationModule } from '@pergola/server/application-configuration';
import { AuthorizationModule } from '@pergola/server/authorization';
import { CurrentTenant } from '@pergola/server/current-user';
import { replaceService } from '@pergola/server/dependency-injection';
import { LocalizationModule } from '@pergola/server/localization';
import { MultiTenancyModule } from '@pergola/server/multi-tenancy';
import { Settings, SettingsModule, SettingStore } from '@pergola/server/settings';
import { VirtualFilesModule } from '@pergola/server/virtual-files';
import { as, claimPermissions, headerUsers, startApp, tenantA } from '../../testing/test-app';

const CONFIGURATION = '/api/abp/application-configuration';
const LOCALIZATION = '/api/abp/application-localization';

@Controller()
class WriteController {
  @Post('write') write() {}
}

@Injectable()
class TenantSettings extends SettingStore {
  constructor(private readonly tenant: CurrentTenant) {
    super();
  }
  override async getValues() {
    return new Map(this.tenant.isAvailable ? [['Colour', 'tenant']] : []);
  }
}

function start() {
  const files = {
    'base/en.json': '{"culture":"en","texts":{"Save":"Save"}}',
    'shop/en.json': '{"culture":"en","texts":{"Cart":"Cart"}}',
    'shop/de.json': '{"culture":"de","texts":{"Cart":"Korb"}}',
  };
  return startApp({
    imports: [
      ApplicationConfigurationModule,
      MultiTenancyModule.forRoot({ tenants: [tenantA] }),
      AuthorizationModule.forFeature({
        name: 'Shop',
        permissions: [{ name: 'Buy' }, { name: 'Sell' }],
      }),
      SettingsModule.forFeature(
        { name: 'Colour', defaultValue: 'default', isVisibleToClients: true },
        { name: 'SmtpPassword', defaultValue: 'hidden' },
      ),
      SettingsModule.forRoot({ values: { Colour: 'app' } }),
      VirtualFilesModule.forFeature({ name: 'texts', files }),
      LocalizationModule.forRoot({ languages: ['en', 'de', 'ar'], defaultResourceName: 'Shop' }),
      LocalizationModule.forFeature({ name: 'Base', path: '/base' }),
      LocalizationModule.forFeature({ name: 'Shop', path: '/shop', baseResources: ['Base'] }),
      replaceService(SettingStore, TenantSettings),
      headerUsers,
      claimPermissions,
    ],
    controllers: [WriteController],
  });
}

describe('application configuration', () => {
  it('describes an anonymous caller of the host', async () => {
    const app = await start();
    const body = (await app.inject(CONFIGURATION)).json();
    expect(body.setting.values).toEqual({
      Colour: 'app',
      'Abp.Localization.DefaultLanguage': 'en',
    });
    expect(await app.get(Settings).get('SmtpPassword')).toBe('hidden');
    await expect(app.get(Settings).get('Typo')).rejects.toThrow('not defined');
    expect(body).toMatchObject({
      currentUser: { isAuthenticated: false, id: null, surName: null, roles: [] },
      currentTenant: { id: null, name: null, isAvailable: false },
      multiTenancy: { isEnabled: true },
      localization: {
        defaultResourceName: 'Shop',
        values: { Shop: { Cart: 'Cart', Save: 'Save' } },
        languages: [
          { cultureName: 'en' },
          { cultureName: 'de', displayName: 'Deutsch' },
          { cultureName: 'ar' },
        ],
        currentCulture: {
          cultureName: 'en',
          threeLetterIsoLanguageName: 'eng',
          isRightToLeft: false,
          dateTimeFormat: {
            shortDatePattern: 'M/d/yyyy',
            dateTimeFormatLong: 'dddd, MMMM d, yyyy',
            shortTimePattern: expect.stringMatching(/^h:mm\stt$/),
          },
        },
      },
    });
  });

  it('describes a signed-in user of a tenant', async () => {
    const claims = {
      sub: 'u1',
      family_name: 'Sample',
      role: 'clerk',
      tenantid: tenantA.id,
      can: 'Buy',
    };
    const headers = { ...as(claims), 'accept-language': 'ar' };
    const url = `${CONFIGURATION}?includeLocalizationResources=false`;
    const body = (await (await start()).inject({ url, headers })).json();
    expect([body.auth.grantedPolicies, body.localization.values]).toEqual([{ Buy: true }, {}]);
    expect(body).toMatchObject({
      currentUser: { isAuthenticated: true, id: 'u1', surName: 'Sample', roles: ['clerk'] },
      currentTenant: { ...tenantA, isAvailable: true },
      setting: { values: { Colour: 'tenant' } },
      localization: {
        currentCulture: { cultureName: 'ar', englishName: 'Arabic', isRightToLeft: true },
      },
    });
  });

  it('serves texts with parent cultures merged, but not base resources', async () => {
    const app = await start();
    const { resources, currentCulture } = (
      await app.inject(`${LOCALIZATION}?cultureName=de-AT`)
    ).json();
    const { Pergola, ...own } = resources;
    expect(Pergola.texts['Pergola:Validation']).toBe('Die Anfrage ist ungültig.');
    expect(own).toEqual({
      Base: { texts: { Save: 'Save' }, baseResources: [] },
      Shop: { texts: { Cart: 'Korb' }, baseResources: ['Base'] },
    });
    expect(currentCulture).toMatchObject({
      name: 'de-AT',
      dateTimeFormat: { dateSeparator: '.', shortTimePattern: 'HH:mm' },
    });
    expect(
      (await app.inject(`${LOCALIZATION}?cultureName=de&onlyDynamics=True`)).json().resources.Shop
        .texts,
    ).toEqual({});
    const status = async (query: string) => (await app.inject(LOCALIZATION + query)).statusCode;
    expect(
      await Promise.all(
        ['', '?cultureName=../x', '?cultureName=qqq', '?cultureName=und'].map(status),
      ),
    ).toEqual([400, 400, 200, 400]);
  });

  it('sets an anti-forgery cookie that writes must repeat', async () => {
    const app = await start();
    const [{ name, value, httpOnly }] = (await app.inject(CONFIGURATION)).cookies;
    expect([name, httpOnly]).toEqual(['XSRF-TOKEN', undefined]);
    const cookie = `${name}=${value}`;
    expect((await app.inject({ url: CONFIGURATION, headers: { cookie } })).cookies[0].value).toBe(
      value,
    );
    const write = async (headers: Record<string, string>) =>
      (await app.inject({ method: 'POST', url: '/write', headers })).statusCode;
    expect([
      await write({ cookie }),
      await write({ cookie, RequestVerificationToken: 'x' }),
    ]).toEqual([400, 400]);
    expect([await write({ cookie, RequestVerificationToken: value }), await write({})]).toEqual([
      204, 204,
    ]);
  });
});
