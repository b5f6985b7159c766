import { by639_1 } from 'iso-language-codes';

const rightToLeftScripts = ['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa'];

/** A language's name in another language, or in itself. */
export function languageName(culture: string, inCulture = culture): string {
  return new Intl.DisplayNames([inCulture, 'en'], { type: 'language' }).of(culture) ?? culture;
}

/** The protocol's `currentCulture`, worked out from `Intl`. */
export function describeCulture(culture: string): object {
  const { script = '' } = new Intl.Locale(culture).maximize();
  const [language] = culture.split('-');
  const date = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;
  const shortDatePattern = pattern(culture, date);
  const longDate = pattern(culture, { ...date, weekday: 'long', month: 'long' });
  const longTimePattern = pattern(culture, { timeStyle: 'medium' });
  return {
    name: culture,
    cultureName: culture,
    displayName: languageName(culture),
    nativeName: languageName(culture),
    englishName: languageName(culture, 'en'),
    twoLetterIsoLanguageName: language,
    threeLetterIsoLanguageName: by639_1[language as keyof typeof by639_1]?.iso639_2T ?? language,
    isRightToLeft: rightToLeftScripts.includes(script),
    dateTimeFormat: {
      calendarAlgorithmType: 'SolarCalendar',
      dateTimeFormatLong: longDate,
      shortDatePattern,
      fullDateTimePattern: `${longDate} ${longTimePattern}`,
      dateSeparator: /[./-]/.exec(shortDatePattern)?.[0] ?? '/',
      shortTimePattern: pattern(culture, { timeStyle: 'short' }),
      longTimePattern,
    },
  };
}

/** The .NET pattern of an `Intl` format, read off a moment whose every field has one digit. */
function pattern(culture: string, options: Intl.DateTimeFormatOptions): string {
  const fixed = { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' };
  const format = new Intl.DateTimeFormat([culture, 'en'], { ...options, ...fixed });
  const hour = format.resolvedOptions().hour12 ? 'h' : 'H';
  const tokens = format.formatToParts(Date.UTC(2001, 1, 3, 4, 5, 6)).map(({ type, value }) => {
    const digits = (letter: string): string => letter.repeat(value.length);
    const month = /^\d+$/.test(value) ? digits('M') : 'MMMM';
    const fields: Partial<Record<typeof type, string>> = {
      year: 'yyyy',
      month,
      day: digits('d'),
      weekday: 'dddd',
      hour: digits(hour),
      minute: 'mm',
      second: 'ss',
      dayPeriod: 'tt',
    };
    return fields[type] ?? value.replace(/[a-z]+/gi, "'$&'");
  });
  return tokens.join('');
}
