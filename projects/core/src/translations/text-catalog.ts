import { TextTree, TextsFile } from '../cultures/texts';

interface Resource {
  texts: Map<string, string>;
  bases: string[];
}

/** Texts by resource and key. Of layers with the same key, the last wins. */
export class TextCatalog {
  readonly #resources = new Map<string, Resource>();

  /** @param report Is told of each entry that has to be left out. */
  constructor(
    layers: TextsFile,
    private readonly report: (message: string) => void,
  ) {
    for (const layer of layers) {
      if (
        typeof layer?.resourceName !== 'string' ||
        typeof (layer.texts ?? layer.baseResources) !== 'object'
      ) {
        report(
          `The resource "${layer?.resourceName}" needs a resourceName and an object as texts.`,
        );
        continue;
      }
      const { resourceName, texts, baseResources } = layer;
      const resource: Resource = this.#resources.get(resourceName) ?? {
        texts: new Map(),
        bases: [],
      };
      this.#resources.set(resourceName, resource);
      resource.bases.push(...(baseResources ?? []));
      this.#addTexts(resource, texts);
    }
  }

  /** The text from the resource itself, else from its bases in order. */
  find(resourceName: string, key: string): string | undefined {
    return this.#lineage(resourceName)
      .find(({ texts }) => texts.has(key))
      ?.texts.get(key);
  }

  /** All texts of a resource, inherited ones included. */
  all(resourceName: string): Record<string, string> {
    const weakestFirst = this.#lineage(resourceName).reverse();
    return Object.fromEntries(weakestFirst.flatMap(({ texts }) => [...texts]));
  }

  #lineage(name: string, seen = new Set<string>()): Resource[] {
    const resource = this.#resources.get(name);
    if (!resource || seen.has(name)) return [];
    seen.add(name);
    return [resource, ...resource.bases.flatMap((base) => this.#lineage(base, seen))];
  }

  #addTexts(resource: Resource, texts: TextTree, prefix = ''): void {
    for (const [key, text] of Object.entries(texts ?? {})) {
      if (typeof text === 'string') resource.texts.set(prefix + key, text);
      else if (text && typeof text === 'object')
        this.#addTexts(resource, text, `${prefix}${key}__`);
      else if (text !== undefined)
        this.report(`The text "${prefix}${key}" is ${text}, not a string.`);
    }
  }
}
