/** The regions whose weeks do not start on Monday, by their first day, as in Unicode's CLDR 48. */
const REGIONS_BY_FIRST_DAY: Record<number, string> = {
  5: 'MV',
  6: 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY',
  7:
    'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO ' +
    'MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW',
};

interface WeekInfo {
  firstDay: number;
}

/** The day on which the weeks of `culture` start, from 1 for Monday to 7 for Sunday. */
export function firstWeekday(culture: string): number {
  const locale = new Intl.Locale(culture) as Intl.Locale & {
    weekInfo?: WeekInfo;
    getWeekInfo?(): WeekInfo;
  };
  const info = locale.getWeekInfo?.() ?? locale.weekInfo;
  if (info) return info.firstDay;

  // Firefox has neither before version 153.
  const { region = '' } = locale.maximize();
  const days = Object.entries(REGIONS_BY_FIRST_DAY);
  return Number(days.find(([, regions]) => regions.split(' ').includes(region))?.[0] ?? 1);
}
