import { PRIMARY_OUTLET, UrlSerializer } from '@angular/router';
import { isExternalUrl } from '../routing/external-url';
import { MenuRoute } from './menu-route';
import { lineage } from './menu-tree';

/** Finds the menu item that stands for a URL. */
export class PathMatcher {
  readonly #patterns = new WeakMap<MenuRoute, string[] | null>();
  #last?: { url: string; outline: object; name?: string };

  constructor(private readonly serializer: UrlSerializer) {}

  /** The best item for `url` with its ancestors. The search is repeated only for a new `outline`. */
  trail(
    url: string,
    outline: readonly MenuRoute[],
    byName: ReadonlyMap<string, MenuRoute>,
  ): MenuRoute[] {
    if (this.#last?.url !== url || this.#last.outline !== outline) {
      this.#last = { url, outline, name: this.#findBest(url, outline, byName)?.name };
    }
    const item = this.#last.name && byName.get(this.#last.name);
    return item ? lineage(item, byName) : [];
  }

  /** Whether `item` stands for the whole of `url`, rather than for a page above it. */
  isExact(item: MenuRoute, url: string): boolean {
    return this.#patternOf(item)?.length === this.#segmentsOf(url)?.length;
  }

  /**
   * More matching segments win, then literal segments over parameters, then the better fit of the
   * query, then the deeper item, then the earlier.
   * `/` stands only for itself.
   */
  #findBest(
    url: string,
    items: readonly MenuRoute[],
    byName: ReadonlyMap<string, MenuRoute>,
  ): MenuRoute | undefined {
    const segments = this.#segmentsOf(url) ?? [];
    const details = this.#detailsOf(url);
    let best: MenuRoute | undefined;
    let bestRank = [-1];
    for (const item of items) {
      const score = scoreMatch(this.#patternOf(item), segments);
      if (score < 0 || score < bestRank[0]) continue;
      const fit = scoreDetails(this.#detailsOf(item.path ?? ''), details);
      const rank = [score, fit, lineage(item, byName).length];
      const lead = rank.map((value, at) => value - bestRank[at]).find(Boolean) ?? 0;
      if (lead > 0) [best, bestRank] = [item, rank];
    }
    return best;
  }

  /** The query parameters, matrix parameters and fragment of a URL, each in the router's spelling. */
  #detailsOf(url: string): string[] {
    if (!/[;?#]/.test(url) || !this.#segmentsOf(url)) return [];
    const spelt = this.serializer.serialize(this.serializer.parse(url));
    return spelt.replace('?', '&').match(/[&;#][^&;#/]*/g) ?? [];
  }

  #patternOf(item: MenuRoute): string[] | null {
    let pattern = this.#patterns.get(item);
    if (pattern === undefined) {
      pattern = item.path == null || isExternalUrl(item.path) ? null : this.#segmentsOf(item.path);
      this.#patterns.set(item, pattern);
    }
    return pattern;
  }

  #segmentsOf(url: string): string[] | null {
    // The serializer is only needed for matrix parameters, outlets, escapes and queries.
    if (!/[;(%?#]/.test(url)) return url.split('/').filter(Boolean);
    try {
      const segments: string[] = [];
      let group = this.serializer.parse(url).root;
      for (; group; group = group.children[PRIMARY_OUTLET]) {
        segments.push(...group.segments.map(({ path }) => path).filter(Boolean));
      }
      return segments;
    } catch {
      return null;
    }
  }
}

function scoreMatch(pattern: string[] | null, segments: string[]): number {
  if (!pattern || pattern.length > segments.length) return -1;
  if (!pattern.length) return segments.length ? -1 : 0;
  let literals = 0;
  for (let index = 0; index < pattern.length; index++) {
    if (pattern[index] === segments[index]) literals++;
    else if (!pattern[index].startsWith(':')) return -1;
  }
  return pattern.length + literals / (pattern.length + 1);
}

/** Having all that an item names beats an item that names nothing, which beats having only a part. */
function scoreDetails(wanted: string[], present: string[]): number {
  const found = wanted.filter((detail) => present.includes(detail)).length;
  return found === wanted.length ? found : found / wanted.length - 1;
}
