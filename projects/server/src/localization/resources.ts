import { Slot } from '../internal/slot';
import type { VirtualFiles } from '../virtual-files/virtual-files';
import { type LocalizationFile, openLocalizationFile } from './localization-file';

/** A named set of texts. Naming a resource again adds to it, and the later texts win. */
export interface LocalizationResource {
  /** The part of a text's key before `::`, such as `Shop`. */
  name: string;
  /** The virtual directory of its JSON files. */
  path: string;
  /** The culture whose texts stand in for missing ones. Default: `en`. */
  defaultCulture?: string;
  /** Resources to look in for keys that this one lacks, in order. */
  baseResources?: readonly string[];
}

export interface LoadedResource {
  defaultCulture: string;
  baseResources: string[];
  /** Of two files with the same culture and key, the first wins. */
  files: LocalizationFile[];
}

export const localizationResources = new Slot<LocalizationResource>(
  'LocalizationModule.forFeature()',
);

export async function loadResources(
  definitions: readonly LocalizationResource[],
  files: VirtualFiles,
): Promise<Map<string, LoadedResource>> {
  const resources = new Map<string, LoadedResource>();
  for (const { name, path, defaultCulture, baseResources = [] } of definitions) {
    const resource: LoadedResource = resources.get(name) ?? {
      defaultCulture: 'en',
      baseResources: [],
      files: [],
    };
    resources.set(name, resource);
    resource.defaultCulture = defaultCulture ?? resource.defaultCulture;
    resource.baseResources = [...new Set([...resource.baseResources, ...baseResources])];

    // Hidden files are editors' and archivers' leftovers, such as `._en.json`.
    const entries = (await files.list(path)).filter((entry) => /^[^.].*\.json$/i.test(entry.name));
    if (entries.length === 0) throw new Error(`The resource "${name}" has no JSON in ${path}.`);
    for (const file of await Promise.all(entries.map((entry) => files.find(entry.path)))) {
      if (file) resource.files.unshift(await openLocalizationFile(file));
    }
  }
  for (const name of resources.keys()) lineage(resources, name);
  return resources;
}

/** A resource and its bases, in the order of look-up. Throws on a missing base or a cycle. */
export function lineage(
  resources: Map<string, LoadedResource>,
  name: string,
  heirs: string[] = [],
): LoadedResource[] {
  const path = [...heirs, name];
  const resource = resources.get(name);
  if (!resource) throw new Error(`A base resource is not defined: ${path.join(' > ')}.`);
  if (heirs.includes(name)) throw new Error(`A resource is its own base: ${path.join(' > ')}.`);
  return [resource, ...resource.baseResources.flatMap((base) => lineage(resources, base, path))];
}
