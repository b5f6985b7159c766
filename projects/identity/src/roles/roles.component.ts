import { Component, inject, viewChild } from '@angular/core';
import {
  ExtensibleModalComponent,
  ExtensibleTableComponent,
  provideExtensiblePage,
} from '@pergola/components/extensible';
import { PageComponent } from '@pergola/components/page';
import { ListService, LocalizationPipe, PagedResultDto } from '@pergola/core';
import { Observable } from 'rxjs';
import { IdentityApi, ignoreFailure } from '../identity-api';
import { eIdentityComponents } from '../identity-components';
import { IdentityRoleDto } from '../identity-dtos';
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
      entityActions: [
        {
          text: 'AbpUi::Edit',
          icon: 'fas fa-pen',
          permission: 'AbpIdentity.Roles.Update',
          action: (d) => d.getInjected(RolesComponent).edit(d.record.id),
        },
        {
          text: 'AbpIdentity::Permissions',
          icon: 'fas fa-key',
          permission: 'AbpIdentity.Roles.ManagePermissions',
          action: (d) => d.getInjected(RolesComponent).openPermissions(d.record),
        },
        {
          text: 'AbpUi::Delete',
          icon: 'fas fa-trash-can',
          permission: 'AbpIdentity.Roles.Delete',
          visible: ({ record }) => !record.isStatic,
          action: (d) => d.getInjected(RolesComponent).delete(d.record.id, d.record.name),
        },
      ],
      toolbarActions: [
        {
          text: 'AbpIdentity::NewRole',
          icon: 'fas fa-plus',
          permission: 'AbpIdentity.Roles.Create',
          action: (d) => d.getInjected(RolesComponent).add(),
        },
      ],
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
  private readonly modal = viewChild.required(ExtensibleModalComponent);
  private readonly permissions = viewChild.required(PermissionDialogComponent);

  readonly list: ListService<object, IdentityRoleDto> = inject(ListService);

  protected readonly save = (role: IdentityRoleDto): Observable<unknown> =>
    this.api.save('roles', role);

  constructor() {
    this.list.syncWithUrl();
    this.list.hookToQuery((query) =>
      this.api.get<PagedResultDto<IdentityRoleDto>>(['roles'], query),
    );
  }

  add(): void {
    this.modal().open();
  }

  edit(id: string): void {
    this.api
      .get<IdentityRoleDto>(['roles', id])
      .pipe(ignoreFailure())
      .subscribe((role) => this.modal().open(role));
  }

  openPermissions({ name }: IdentityRoleDto): void {
    this.permissions().open(name, name);
  }

  delete(id: string, name: string): void {
    this.api.confirmAndDelete(['roles', id], name).subscribe(this.list.getWithoutPageReset);
  }
}
