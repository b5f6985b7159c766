import { Injectable } from '@angular/core';
import { EntityAction, ToolbarAction, ToolbarComponent } from './actions';
import { ContributorLists } from './contributor-list';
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
  readonly entityProps = new ContributorLists<EntityProp<R>>('entityProps');
  readonly createFormProps = new ContributorLists<FormProp<R>>('createFormProps');
  readonly editFormProps = new ContributorLists<FormProp<R>>('editFormProps');
  readonly entityActions = new ContributorLists<EntityAction<R>>('entityActions');
  readonly toolbarActions = new ContributorLists<ExtensionItems<R>['toolbarActions']>(
    'toolbarActions',
  );
}
