import {
  ɵfirstWeekday,
  ɵformatDay,
  ɵparseDay,
  ɵparseNumber,
  ɵparseTime,
} from '@pergola/theme-shared/parsing';

const [MONDAY, SUNDAY] = [1, 7];

// As people type them: with plain spaces where the culture writes narrow ones, or with none.
describe.each<[string, days: string[], times: string[], numbers: string[], firstWeekday: number]>([
  ['cs', ['4. 3. 2026', '4.3.2026'], ['14:05', '14.05'], ['12 345,5'], MONDAY],
  ['en-GB', ['04/03/2026'], ['14:05', '2.05pm'], ['12,345.5'], MONDAY],
  ['es', ['4/3/2026'], ['14:05', '2:05 p. m.', '14:05 h'], ['12.345,5', '12 345,5'], MONDAY],
  ['fi', ['4.3.2026'], ['14.05', '14:05'], ['12 345,5'], MONDAY],
  ['fr', ['04/03/2026'], ['14:05', '14h05', '14 h 05'], ['12 345,5', '12\u202f345,5'], MONDAY],
  ['hi', ['4/3/2026', '४/३/२०२६'], ['2:05 pm', '14:05'], ['12,345.5', '१२,३४५.५'], SUNDAY],
  ['hu', ['2026. 03. 04.', '2026.3.4'], ['14:05', 'du. 2:05'], ['12 345,5'], MONDAY],
  // Versions of Unicode's data disagree on the Icelandic week.
  ['is', ['4.3.2026'], ['14:05', '2:05 e.h.'], ['12.345,5'], expect.any(Number)],
  ['it', ['04/03/2026'], ['14:05', '14.05'], ['12.345,5'], MONDAY],
  ['pt-BR', ['04/03/2026'], ['14:05', '14h05'], ['12.345,5'], SUNDAY],
  ['ro', ['04.03.2026'], ['14:05'], ['12.345,5'], MONDAY],
  ['ru', ['04.03.2026'], ['14:05'], ['12 345,5', '12\u00a0345,5'], MONDAY],
  ['sk', ['4. 3. 2026', '4.3.2026'], ['14:05'], ['12 345,5'], MONDAY],
  ['sv', ['2026-03-04'], ['14:05', '14.05'], ['12 345,5'], MONDAY],
  ['zh-Hant', ['2026/3/4', '2026年3月4日'], ['下午2:05', '下午2點05分'], ['12,345.5'], SUNDAY],
])('%s', (culture, days, times, numbers, firstWeekday) => {
  it('writes a day in its order, and starts the week on its day', () => {
    expect([ɵformatDay('2026-03-04', culture), ɵfirstWeekday(culture)]).toEqual([
      days[0],
      firstWeekday,
    ]);
  });

  it('reads what its users type', () => {
    for (const day of days) expect(ɵparseDay(day, culture)).toEqual({ value: '2026-03-04' });
    for (const time of times) expect(ɵparseTime(time, culture)).toEqual({ value: '14:05:00' });
    for (const number of numbers) expect(ɵparseNumber(number, culture)).toEqual({ value: 12345.5 });
  });

  it('reads a number that is copied from a table, and a short one with a separator', () => {
    for (const value of [-1234567.25, 1234.5]) {
      expect(ɵparseNumber(value.toLocaleString(culture), culture)).toEqual({ value });
    }
    const short = numbers[0].slice(1);
    expect(ɵparseNumber(short, culture)).toEqual({ value: 2345.5 });
  });
});
