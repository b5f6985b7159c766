import { Injectable } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { Slot } from '../internal/slot';
import { fillPlaceholders } from '../internal/text';
import { VirtualFiles } from '../virtual-files/virtual-files';
import { ambientCulture, cultureChain, normalizeCulture } from './cultures';
import {
  lineage,
  type LoadedResource,
  loadResources,
  type LocalizationResource,
  localizationResources,
} from './resources';

/** Options of `LocalizationModule`. */
export interface LocalizationOptions {
  /** The cultures that the app offers. The first is the default. Default: `['en']`. */
  languages?: readonly string[];
  /** The resource of keys written `::Key`. */
  defaultResourceName?: string;
}

/** The texts of a resource in one culture. */
interface ResourceTexts {
  texts: Record<string, string>;
  baseResources: string[];
}

export const localizationOptions = new Slot<LocalizationOptions>('LocalizationModule.forRoot()');

/** The library's own texts. They come first, so that the app's win. */
export const libraryResource = { name: 'Pergola', path: '/localization/pergola' };

function requireCulture(name: string): string {
  const culture = normalizeCulture(name);
  if (!culture) throw new Error(`"${name}" is not a culture name.`);
  return culture;
}

/** Looks up texts in the culture of the current request or scope. */
@Injectable()
export class Localizer {
  /** The cultures that the app offers. */
  readonly languages: readonly string[];
  /** The resource of keys written `::Key`. */
  readonly defaultResourceName: string | null;
  private readonly definitions: LocalizationResource[];
  private resources = new Map<string, LoadedResource>();

  /** @internal */
  constructor(
    modules: ModulesContainer,
    private readonly files: VirtualFiles,
  ) {
    const options = localizationOptions.one(modules) ?? {};
    this.languages = (options.languages?.length ? options.languages : ['en']).map(requireCulture);
    this.defaultResourceName = options.defaultResourceName ?? null;
    this.definitions = [libraryResource, ...localizationResources.all(modules)];
  }

  /** The current culture. */
  get culture(): string {
    return ambientCulture.value ?? this.languages[0];
  }

  /** Uses another culture for the callback only. */
  change<R>(culture: string, callback: () => R): R {
    return ambientCulture.run(requireCulture(culture), callback);
  }

  /** The text of `Resource::Key` with its placeholders filled, or null if there is none. */
  find(key: string, values: readonly unknown[] | Record<string, unknown> = []): string | null {
    const separator = key.indexOf('::');
    const name = key.slice(0, Math.max(separator, 0)) || this.defaultResourceName;
    if (!name || !this.resources.has(name)) return null;
    const id = separator < 0 ? key : key.slice(separator + 2);
    for (const layer of lineage(this.resources, name).flatMap((each) => this.layers(each))) {
      const text = layer.get(id);
      if (text !== undefined) return fillPlaceholders(text, values);
    }
    return null;
  }

  /**
   * Every resource's texts in the current culture, with those of its bases if asked.
   * @internal
   */
  getResources(options: { includeBases?: boolean } = {}): Record<string, ResourceTexts> {
    const entries = [...this.resources].map(([name, resource]): [string, ResourceTexts] => {
      const sources = options.includeBases ? lineage(this.resources, name) : [resource];
      const layers = sources.flatMap((source) => this.layers(source)).reverse();
      const texts = Object.fromEntries(layers.flatMap((layer) => [...layer]));
      return [name, { texts, baseResources: [...resource.baseResources] }];
    });
    return Object.fromEntries(entries);
  }

  /**
   * Reads the JSON files again.
   * @internal
   */
  async reload(): Promise<void> {
    this.resources = await loadResources(this.definitions, this.files);
  }

  /** @internal */
  onModuleInit(): Promise<void> {
    return this.reload();
  }

  /** A resource's texts for the current culture, its parents and the default, nearest first. */
  private layers(resource: LoadedResource): Map<string, string>[] {
    return [...cultureChain(this.culture), resource.defaultCulture].flatMap((culture) =>
      resource.files.filter((file) => file.culture === culture).map((file) => file.texts()),
    );
  }
}
