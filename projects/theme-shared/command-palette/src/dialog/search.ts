import { PaletteEntry } from './palette-entries';

/** Letters whose accent is a stroke, or that are two in one, which Unicode does not take apart. */
const PLAIN: Record<string, string> = { Ø: 'O', Ł: 'L', Đ: 'D', Ħ: 'H', Æ: 'AE', Œ: 'OE', ـ: '' };

/** A text without case and accents. Capitals, because there ß is SS and Turkish ı is I. */
function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .toUpperCase()
    .replace(/\p{Mn}/gu, '')
    .replace(/[ØŁĐĦÆŒـ]/g, (letter) => PLAIN[letter]);
}

/** The entries that hold every word of `query`: recent ones first, then the closest. */
export function search(
  entries: readonly PaletteEntry[],
  query: string,
  recent: readonly string[],
): PaletteEntry[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  const age = ({ key }: PaletteEntry) =>
    recent.includes(key) ? recent.indexOf(key) : recent.length;
  return entries
    .map((entry) => ({ entry, distance: distance(entry, words) }))
    .filter(({ distance }) => distance < Infinity)
    .sort((a, b) => age(a.entry) - age(b.entry) || a.distance - b.distance)
    .map(({ entry }) => entry);
}

function distance(entry: PaletteEntry, words: string[]): number {
  const label = fold(entry.label);
  if (label === words.join(' ')) return -1;
  const context = fold([...entry.trail, ...entry.keywords].join(' '));
  const distanceOf = (word: string) => {
    if (label.startsWith(word)) return 0;
    if (label.includes(` ${word}`)) return 1;
    if (label.includes(word)) return 2;
    return context.includes(word) ? 3 : Infinity;
  };
  return words.reduce((sum, word) => sum + distanceOf(word), 0);
}
