import { ProviderToken } from '@angular/core';
import { EntityAction, ToolbarAction } from '@pergola/components/extensible';

/** What the users and roles pages both do. */
interface HolderPage {
  add(): void;
  edit(id: string): void;
  openPermissionsModal(providerKey: string, entityDisplayName?: string): void;
  delete(id: string, name: string): void;
}

/** How the two kinds of permission holder differ. */
interface HolderKind<R> {
  /** A function, as the page's class is not yet defined where its providers are. */
  page: () => ProviderToken<HolderPage>;
  /** The parent of the `Create`, `Update`, `ManagePermissions` and `Delete` policies. */
  policy: string;
  addText: string;
  nameOf: (record: R) => string;
  providerKeyOf: (record: R) => string;
  canDelete: EntityAction<R>['visible'];
  /** They go before Delete. */
  moreActions?: EntityAction<R>[];
}

/** The New, Edit, Permissions and Delete actions of the users and roles pages. */
export function holderActions<R extends { id: string }>(
  kind: HolderKind<R>,
): { entityActions: EntityAction<R>[]; toolbarActions: ToolbarAction<R[]>[] } {
  const { page, policy, nameOf, providerKeyOf } = kind;
  return {
    entityActions: [
      {
        text: 'AbpUi::Edit',
        icon: 'fas fa-pen',
        permission: `${policy}.Update`,
        action: ({ record, getInjected }) => getInjected(page()).edit(record.id),
      },
      {
        text: 'AbpIdentity::Permissions',
        icon: 'fas fa-key',
        permission: `${policy}.ManagePermissions`,
        action: ({ record, getInjected }) =>
          getInjected(page()).openPermissionsModal(providerKeyOf(record), nameOf(record)),
      },
      ...(kind.moreActions ?? []),
      {
        text: 'AbpUi::Delete',
        icon: 'fas fa-trash-can',
        permission: `${policy}.Delete`,
        visible: kind.canDelete,
        action: ({ record, getInjected }) => getInjected(page()).delete(record.id, nameOf(record)),
      },
    ],
    toolbarActions: [
      {
        text: kind.addText,
        icon: 'fas fa-plus',
        permission: `${policy}.Create`,
        action: ({ getInjected }) => getInjected(page()).add(),
      },
    ],
  };
}
