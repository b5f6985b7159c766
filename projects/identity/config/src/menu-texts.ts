import { CultureTexts } from '@pergola/core';

/** The texts of this module's menu items. The translations are model-made. */
export const MENU_TEXTS: CultureTexts[] = [
  {
    culture: 'en',
    fallback: true,
    resources: [
      {
        resourceName: 'AbpIdentity',
        texts: {
          'Menu:IdentityManagement': 'Identity',
          Users: 'Users',
          Roles: 'Roles',
          OrganizationUnits: 'Organization units',
          SecurityLogs: 'Security log',
        },
      },
    ],
  },
  {
    culture: 'ar',
    fallback: true,
    resources: [
      {
        resourceName: 'AbpIdentity',
        texts: {
          'Menu:IdentityManagement': 'الهوية',
          Users: 'المستخدمون',
          Roles: 'الأدوار',
          OrganizationUnits: 'الوحدات التنظيمية',
          SecurityLogs: 'سجل الأمان',
        },
      },
    ],
  },
  {
    culture: 'de',
    fallback: true,
    resources: [
      {
        resourceName: 'AbpIdentity',
        texts: {
          'Menu:IdentityManagement': 'Identität',
          Users: 'Benutzer',
          Roles: 'Rollen',
          OrganizationUnits: 'Organisationseinheiten',
          SecurityLogs: 'Sicherheitsprotokoll',
        },
      },
    ],
  },
  {
    culture: 'tr',
    fallback: true,
    resources: [
      {
        resourceName: 'AbpIdentity',
        texts: {
          'Menu:IdentityManagement': 'Kimlik',
          Users: 'Kullanıcılar',
          Roles: 'Roller',
          OrganizationUnits: 'Kuruluş birimleri',
          SecurityLogs: 'Güvenlik günlüğü',
        },
      },
    ],
  },
  {
    culture: 'zh-Hans',
    fallback: true,
    resources: [
      {
        resourceName: 'AbpIdentity',
        texts: {
          'Menu:IdentityManagement': '身份',
          Users: '用户',
          Roles: '角色',
          OrganizationUnits: '组织单位',
          SecurityLogs: '安全日志',
        },
      },
    ],
  },
];
