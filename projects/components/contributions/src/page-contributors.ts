import {
  DestroyRef,
  EnvironmentProviders,
  inject,
  provideEnvironmentInitializer,
} from '@angular/core';
import { Contributor, ContributorLists } from './contributor-list';
import { ExtensionItems, ExtensionsService } from './extensions.service';

/** An app's changes to a page. */
export type PageContributors<R> = {
  readonly [K in keyof ExtensionItems<R>]?:
    Contributor<ExtensionItems<R>[K]> | readonly Contributor<ExtensionItems<R>[K]>[];
};

/** For an app or a lazy route: changes the page with that key, without touching its module. */
export function providePageContributors<R>(
  key: string,
  contributors: PageContributors<R>,
): EnvironmentProviders {
  return provideEnvironmentInitializer(() => {
    const service = inject(ExtensionsService);
    const destroyRef = inject(DestroyRef);
    for (const [kind, given] of Object.entries(contributors)) {
      const lists = service[kind as keyof ExtensionItems<R>] as ContributorLists<unknown>;
      for (const contributor of [given ?? []].flat() as Contributor<unknown>[]) {
        destroyRef.onDestroy(lists.get(key).addContributor(contributor));
      }
    }
  });
}
