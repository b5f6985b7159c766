import { CultureTexts } from '@pergola/core';

type Key =
  | 'Title'
  | 'Open'
  | 'Recent'
  | 'Pages'
  | 'Commands'
  | 'Results'
  | 'Count'
  | 'Empty'
  | 'Move'
  | 'Choose';

/** The palette's texts. The translations are model-made. */
export const PALETTE_TEXTS: readonly CultureTexts[] = [
  inCulture('en', {
    Title: 'Search pages and commands',
    Open: 'Quick search',
    Recent: 'Recent',
    Pages: 'Pages',
    Commands: 'Commands',
    Results: 'Results',
    Count: 'Results: {0}',
    Empty: 'Nothing matches “{0}”',
    Move: 'Move',
    Choose: 'Choose',
  }),
  inCulture('ar', {
    Title: 'ابحث في الصفحات والأوامر',
    Open: 'بحث سريع',
    Recent: 'المستخدمة مؤخرًا',
    Pages: 'الصفحات',
    Commands: 'الأوامر',
    Results: 'النتائج',
    Count: 'النتائج: {0}',
    Empty: 'لا شيء يطابق «{0}»',
    Move: 'تنقل',
    Choose: 'اختيار',
  }),
  inCulture('de', {
    Title: 'Seiten und Befehle suchen',
    Open: 'Schnellsuche',
    Recent: 'Zuletzt verwendet',
    Pages: 'Seiten',
    Commands: 'Befehle',
    Results: 'Treffer',
    Count: 'Treffer: {0}',
    Empty: 'Kein Treffer für „{0}“',
    Move: 'Wechseln',
    Choose: 'Auswählen',
  }),
  inCulture('tr', {
    Title: 'Sayfa ve komut ara',
    Open: 'Hızlı arama',
    Recent: 'Son kullanılanlar',
    Pages: 'Sayfalar',
    Commands: 'Komutlar',
    Results: 'Sonuçlar',
    Count: 'Sonuç: {0}',
    Empty: '“{0}” ile eşleşen bir şey yok',
    Move: 'Gezin',
    Choose: 'Seç',
  }),
  inCulture('zh-Hans', {
    Title: '搜索页面和命令',
    Open: '快速搜索',
    Recent: '最近使用',
    Pages: '页面',
    Commands: '命令',
    Results: '结果',
    Count: '结果：{0}',
    Empty: '没有与“{0}”匹配的内容',
    Move: '移动',
    Choose: '选择',
  }),
];

function inCulture(culture: string, short: Record<Key, string>): CultureTexts {
  const texts = Object.fromEntries(
    Object.entries(short).map(([key, text]) => [`Palette:${key}`, text]),
  );
  return { culture, fallback: true, resources: [{ resourceName: 'Pergola', texts }] };
}
