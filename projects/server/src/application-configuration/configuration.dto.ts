import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { textOrNull } from '../internal/answer-fields';

// These schemas only describe the answers, for the OpenAPI document. An app may add sections.

const text = z.string();
const byName = <T extends z.ZodType>(value: T): z.ZodRecord<z.ZodString, T> =>
  z.record(z.string(), value);

const currentCulture = z.object({
  name: text,
  cultureName: text,
  displayName: text,
  nativeName: text,
  englishName: text,
  twoLetterIsoLanguageName: text,
  threeLetterIsoLanguageName: text,
  isRightToLeft: z.boolean(),
  dateTimeFormat: z.object({
    calendarAlgorithmType: text,
    dateTimeFormatLong: text,
    shortDatePattern: text,
    fullDateTimePattern: text,
    dateSeparator: text,
    shortTimePattern: text,
    longTimePattern: text,
  }),
});

const resources = byName(z.object({ texts: byName(text), baseResources: z.array(text) }));

const language = z.object({
  cultureName: text,
  uiCultureName: text,
  displayName: text,
  twoLetterISOLanguageName: text,
});

const localization = z.looseObject({
  values: byName(byName(text)),
  resources,
  languages: z.array(language),
  currentCulture,
  defaultResourceName: textOrNull,
});

const currentUser = z.looseObject({
  isAuthenticated: z.boolean(),
  id: textOrNull,
  tenantId: textOrNull,
  userName: textOrNull,
  name: textOrNull,
  surName: textOrNull,
  email: textOrNull,
  emailVerified: z.boolean(),
  phoneNumber: textOrNull,
  phoneNumberVerified: z.boolean(),
  roles: z.array(text),
  sessionId: textOrNull,
});

export class ApplicationConfigurationDto extends createZodDto(
  z.looseObject({
    localization,
    auth: z.object({ grantedPolicies: byName(z.boolean()) }),
    setting: z.object({ values: byName(textOrNull) }),
    currentUser,
    features: z.object({ values: byName(textOrNull) }),
    globalFeatures: z.object({ enabledFeatures: z.array(text) }),
    multiTenancy: z.object({ isEnabled: z.boolean(), userSharingStrategy: z.int() }),
    currentTenant: z.object({ id: textOrNull, name: textOrNull, isAvailable: z.boolean() }),
    timing: z.object({
      timeZone: z.object({
        iana: z.object({ timeZoneName: textOrNull }),
        windows: z.object({ timeZoneId: textOrNull }),
      }),
    }),
    clock: z.object({ kind: text }),
    objectExtensions: z.object({ modules: byName(z.unknown()), enums: byName(z.unknown()) }),
    extraProperties: byName(z.unknown()),
  }),
) {}

export class ApplicationLocalizationDto extends createZodDto(
  z.object({ resources, currentCulture }),
) {}
