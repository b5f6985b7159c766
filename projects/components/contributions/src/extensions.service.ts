import { Injectable } from '@angular/core';
import { EntityAction, ToolbarAction, ToolbarComponent } from './actions';
import { ContributorLists, injectContributorLists } from './contributor-list';
import { EntityProp, FormProp } from './props';

/** The kind of item in each list of a page whose records are `R`. */
export interface ExtensionItems<R> {
  entityProps: EntityProp<R>;
  createFormProps: FormProp<R>;
  editFormProps: FormProp<R>;
  entityActions: EntityAction<R>;
  toolbarActions: ToolbarAction<R[]> | ToolbarComponent<R[]>;
}

/** The contributors to every page. Inject it as `ExtensionsService<Book>` to type them. */
@Injectable({ providedIn: 'root' })
export class ExtensionsService<R = unknown> {
  readonly entityProps: ContributorLists<EntityProp<R>> = injectContributorLists('entityProps');
  readonly createFormProps: ContributorLists<FormProp<R>> =
    injectContributorLists('createFormProps');
  readonly editFormProps: ContributorLists<FormProp<R>> = injectContributorLists('editFormProps');
  readonly entityActions: ContributorLists<EntityAction<R>> =
    injectContributorLists('entityActions');
  readonly toolbarActions: ContributorLists<ToolbarAction<R[]> | ToolbarComponent<R[]>> =
    injectContributorLists('toolbarActions');
}
