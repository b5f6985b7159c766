import { InjectionToken, Provider } from '@angular/core';
import { ExtensionItems } from './extensions.service';
import { FormProp } from './props';

/** The key under which a page takes contributions. */
export const EXTENSIONS_IDENTIFIER = new InjectionToken<string>('EXTENSIONS_IDENTIFIER');

/** A page's own columns, fields and actions, before any contributor. */
export type ExtensiblePage<R> = {
  readonly [K in keyof ExtensionItems<R>]?: readonly ExtensionItems<R>[K][];
} & {
  /** The fields of both forms, where they do not differ. */
  readonly formProps?: readonly FormProp<R>[];
  /** The entity in the server's `objectExtensions` whose extra properties join the lists. */
  readonly entity?: { module: string; name: string; resource?: string };
};

/** The definition given to `provideExtensiblePage`. */
export const EXTENSIBLE_PAGE = new InjectionToken<ExtensiblePage<unknown> & { key: string }>(
  'EXTENSIBLE_PAGE',
);

/** For a page's component or route: names the page, and gives its own columns, fields and actions. */
export function provideExtensiblePage<R>(key: string, page: ExtensiblePage<R> = {}): Provider[] {
  const forms = { createFormProps: page.formProps, editFormProps: page.formProps };
  return [
    { provide: EXTENSIONS_IDENTIFIER, useValue: key },
    { provide: EXTENSIBLE_PAGE, useValue: { ...forms, ...page, key } },
  ];
}
