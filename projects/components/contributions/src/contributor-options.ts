import { EnvironmentProviders } from '@angular/core';
import { Contributor } from './contributor-list';
import { ExtensionItems } from './extensions.service';
import { providePageContributors } from './page-contributors';

/** One kind of contributor, by the key of its page. */
export type ContributorsByPage<Records, Kind extends keyof ExtensionItems<unknown>> = {
  [Key in keyof Records]?: readonly Contributor<ExtensionItems<Records[Key]>[Kind]>[];
};

/** The contributors that a module's `createRoutes` takes. `Records` maps page keys to record types. */
export interface ContributorOptions<Records> {
  entityPropContributors?: ContributorsByPage<Records, 'entityProps'>;
  createFormPropContributors?: ContributorsByPage<Records, 'createFormProps'>;
  editFormPropContributors?: ContributorsByPage<Records, 'editFormProps'>;
  entityActionContributors?: ContributorsByPage<Records, 'entityActions'>;
  toolbarActionContributors?: ContributorsByPage<Records, 'toolbarActions'>;
}

/** For a module's `createRoutes`: registers the contributors that the app has passed. */
export function provideContributorOptions<Records>(
  options: ContributorOptions<Records>,
): EnvironmentProviders[] {
  const byKind = {
    entityProps: options.entityPropContributors,
    createFormProps: options.createFormPropContributors,
    editFormProps: options.editFormPropContributors,
    entityActions: options.entityActionContributors,
    toolbarActions: options.toolbarActionContributors,
  };
  return Object.entries(byKind).flatMap(([kind, pages = {}]) =>
    Object.entries(pages).map(([key, given]) => providePageContributors(key, { [kind]: given })),
  );
}
