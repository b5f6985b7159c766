import { CultureTexts, TextsFile, TextsLoader } from '../cultures/texts';

/**
 * A library's texts. English comes with its code, since it stands in for every missing text. Each
 * other language is a chunk that is fetched when that language shows.
 *
 * Each library spells its imports out, since ng-packagr follows no computed path. The Brazilian
 * texts go under `pt`, the parent of every Portuguese culture.
 */
export function libraryTexts(
  english: TextsFile,
  translations: Record<string, TextsLoader>,
): CultureTexts[] {
  return Object.entries({ en: english, ...translations }).map(([culture, resources]) => ({
    culture,
    resources,
    fallback: true,
  }));
}
