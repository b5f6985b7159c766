import { Component, inject, viewChild } from '@angular/core';
import { ɵinjectNewestOnly } from '@pergola/components/answers';
import {
  ExtensibleModalComponent,
  ExtensibleTableComponent,
  provideExtensiblePage,
} from '@pergola/components/extensible';
import { PageComponent } from '@pergola/components/page';
import { ListService, LocalizationPipe, PagedResultDto } from '@pergola/core';
import { eIdentityPolicyNames } from '@pergola/identity/config';
import { Observable } from 'rxjs';
import { holderActions } from '../holder-actions';
import { IdentityApi } from '../identity-api';
import { eIdentityComponents } from '../identity-components';
import { IdentityRoleDto } from '../identity-dtos';
import { OwnAccess } from '../own-access';
import { PermissionDialogComponent } from '../permissions/permission-dialog.component';
import { ROLE_COLUMNS, ROLE_FIELDS } from './role-props';

/** The roles page. */
@Component({
  selector: 'abp-roles',
  imports: [
    ExtensibleModalComponent,
    ExtensibleTableComponent,
    LocalizationPipe,
    PageComponent,
    PermissionDialogComponent,
  ],
  providers: [
    ListService,
    provideExtensiblePage<IdentityRoleDto>(eIdentityComponents.Roles, {
      entity: { module: 'Identity', name: 'Role', resource: 'AbpIdentity' },
      entityProps: ROLE_COLUMNS,
      formProps: ROLE_FIELDS,
      ...holderActions<IdentityRoleDto>({
        page: () => RolesComponent,
        policy: eIdentityPolicyNames.Roles,
        addText: 'AbpIdentity::NewRole',
        nameOf: (role) => role.name,
        providerKeyOf: (role) => role.name,
        canDelete: ({ record }) => !record.isStatic,
      }),
    }),
  ],
  template: `
    <abp-page [title]="'AbpIdentity::Roles' | abpLocalization" [toolbar]="list.items()">
      <abp-extensible-table searchable [list]="list" />
    </abp-page>
    <abp-extensible-modal
      createTitle="AbpIdentity::NewRole"
      [save]="save"
      (saved)="list.getWithoutPageReset()"
    />
    <abp-permission-dialog providerName="R" />
  `,
})
export class RolesComponent {
  private readonly api = inject(IdentityApi);
  private readonly own = inject(OwnAccess);
  private readonly newestOnly = ɵinjectNewestOnly();
  private readonly modal = viewChild.required(ExtensibleModalComponent);
  private readonly permissions = viewChild.required(PermissionDialogComponent);

  /** The page's rows, paging, sorting and search. */
  readonly list: ListService<object, IdentityRoleDto> = inject(ListService);

  protected readonly save = (
    role: IdentityRoleDto,
    original?: IdentityRoleDto,
  ): Observable<unknown> =>
    this.api.save('roles', role).pipe(this.own.reloadIf(this.own.hasRole(original?.name)));

  constructor() {
    this.list.syncWithUrl();
    this.list.hookToQuery((query) =>
      this.api.get<PagedResultDto<IdentityRoleDto>>(['roles'], query),
    );
  }

  /** Opens the form for a new role. */
  add(): void {
    this.modal().open();
  }

  /** Loads a role, and opens its form. */
  edit(id: string): void {
    this.newestOnly(this.api.get<IdentityRoleDto>(['roles', id])).subscribe((role) =>
      this.modal().open(role),
    );
  }

  /** Opens the permission dialog. `providerKey` is the role's name. */
  openPermissionsModal(providerKey: string): void {
    this.permissions().open(providerKey);
  }

  /** Deletes a role, after asking. */
  delete(id: string, name: string): void {
    this.api
      .confirmAndDelete(['roles', id], name)
      .pipe(this.own.reloadIf(this.own.hasRole(name)))
      .subscribe(this.list.getWithoutPageReset);
  }
}
