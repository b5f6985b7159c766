import { CultureTexts } from '@pergola/core';

/** The text of this module's menu item. The translations are model-made. */
export const MENU_TEXTS: CultureTexts[] = [
  {
    culture: 'en',
    fallback: true,
    resources: [{ resourceName: 'AbpAuditLogging', texts: { AuditLogs: 'Audit log' } }],
  },
  {
    culture: 'ar',
    fallback: true,
    resources: [{ resourceName: 'AbpAuditLogging', texts: { AuditLogs: 'سجل التدقيق' } }],
  },
  {
    culture: 'de',
    fallback: true,
    resources: [{ resourceName: 'AbpAuditLogging', texts: { AuditLogs: 'Audit-Protokoll' } }],
  },
  {
    culture: 'tr',
    fallback: true,
    resources: [{ resourceName: 'AbpAuditLogging', texts: { AuditLogs: 'Denetim günlüğü' } }],
  },
  {
    culture: 'zh-Hans',
    fallback: true,
    resources: [{ resourceName: 'AbpAuditLogging', texts: { AuditLogs: '审计日志' } }],
  },
];
