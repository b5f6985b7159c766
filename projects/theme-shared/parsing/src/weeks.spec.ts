import { firstWeekday } from './weeks';

const FIRST_DAYS = { en: 7, 'en-GB': 1, de: 1, ar: 6, 'ar-SA': 7, 'pt-BR': 7, 'zh-Hant': 7, dv: 5 };

const firstDays = () =>
  Object.fromEntries(Object.keys(FIRST_DAYS).map((culture) => [culture, firstWeekday(culture)]));

describe('firstWeekday', () => {
  afterEach(() => jest.restoreAllMocks());

  it("follows the browser's week info", () => {
    expect(firstDays()).toEqual(FIRST_DAYS);
  });

  it('gives the same days in a browser that has none', () => {
    const { Locale } = Intl;
    const without = { weekInfo: { value: undefined }, getWeekInfo: { value: undefined } };
    jest
      .spyOn(Intl, 'Locale')
      .mockImplementation((tag) => Object.defineProperties(new Locale(tag), without));
    expect(firstDays()).toEqual(FIRST_DAYS);
  });
});
