import { Component, inject, viewChild } from '@angular/core';
import {
  ExtensibleModalComponent,
  ExtensibleTableComponent,
  provideExtensiblePage,
} from '@pergola/components/extensible';
import { PageComponent } from '@pergola/components/page';
import { ConfigStateService, ListService, LocalizationPipe, PagedResultDto } from '@pergola/core';
import { Observable, forkJoin } from 'rxjs';
import { IdentityApi, ignoreFailure } from '../identity-api';
import { eIdentityComponents } from '../identity-components';
import { IdentityRoleDto, IdentityUserDto } from '../identity-dtos';
import { PermissionDialogComponent } from '../permissions/permission-dialog.component';
import { USER_COLUMNS, USER_FIELDS, isLockedOut } from './user-props';

/** The users page. */
@Component({
  selector: 'abp-users',
  imports: [
    ExtensibleModalComponent,
    ExtensibleTableComponent,
    LocalizationPipe,
    PageComponent,
    PermissionDialogComponent,
  ],
  providers: [
    ListService,
    provideExtensiblePage<IdentityUserDto>(eIdentityComponents.Users, {
      entity: { module: 'Identity', name: 'User', resource: 'AbpIdentity' },
      entityProps: USER_COLUMNS,
      formProps: USER_FIELDS,
      entityActions: [
        {
          text: 'AbpUi::Edit',
          icon: 'fas fa-pen',
          permission: 'AbpIdentity.Users.Update',
          action: (d) => d.getInjected(UsersComponent).edit(d.record.id),
        },
        {
          text: 'AbpIdentity::Permissions',
          icon: 'fas fa-key',
          permission: 'AbpIdentity.Users.ManagePermissions',
          action: (d) => d.getInjected(UsersComponent).openPermissions(d.record),
        },
        {
          text: 'Pergola::Identity:Unlock',
          icon: 'fas fa-lock-open',
          permission: 'AbpIdentity.Users.Update',
          visible: ({ record }) => isLockedOut(record),
          action: (d) => d.getInjected(UsersComponent).unlock(d.record.id),
        },
        {
          text: 'AbpUi::Delete',
          icon: 'fas fa-trash-can',
          permission: 'AbpIdentity.Users.Delete',
          visible: ({ record, getInjected }) =>
            record.id !== getInjected(ConfigStateService).currentUser().id,
          action: (d) => d.getInjected(UsersComponent).delete(d.record.id, d.record.userName),
        },
      ],
      toolbarActions: [
        {
          text: 'AbpIdentity::NewUser',
          icon: 'fas fa-plus',
          permission: 'AbpIdentity.Users.Create',
          action: (d) => d.getInjected(UsersComponent).add(),
        },
      ],
    }),
  ],
  template: `
    <abp-page [title]="'AbpIdentity::Users' | abpLocalization" [toolbar]="list.items()">
      <abp-extensible-table searchable [list]="list" />
    </abp-page>
    <abp-extensible-modal
      createTitle="AbpIdentity::NewUser"
      [save]="save"
      (saved)="list.getWithoutPageReset()"
    />
    <abp-permission-dialog providerName="U" />
  `,
})
export class UsersComponent {
  private readonly api = inject(IdentityApi);
  private readonly modal = viewChild.required(ExtensibleModalComponent);
  private readonly permissions = viewChild.required(PermissionDialogComponent);

  readonly list: ListService<object, IdentityUserDto> = inject(ListService);

  protected readonly save = (user: IdentityUserDto): Observable<unknown> =>
    this.api.save('users', user);

  constructor() {
    this.list.syncWithUrl();
    this.list.hookToQuery((query) =>
      this.api.get<PagedResultDto<IdentityUserDto>>(['users'], query),
    );
  }

  add(): void {
    this.api
      .items<IdentityRoleDto>(['users', 'assignable-roles'])
      .pipe(ignoreFailure())
      .subscribe((roles) => {
        const roleNames = roles.filter((role) => role.isDefault).map((role) => role.name);
        this.modal().open(undefined, { roleNames });
      });
  }

  edit(id: string): void {
    forkJoin([
      this.api.get<IdentityUserDto>(['users', id]),
      this.api.items<IdentityRoleDto>(['users', id, 'roles']),
    ])
      .pipe(ignoreFailure())
      .subscribe(([user, roles]) =>
        this.modal().open(user, { roleNames: roles.map((role) => role.name) }),
      );
  }

  openPermissions({ id, userName }: IdentityUserDto): void {
    this.permissions().open(id, userName);
  }

  unlock(id: string): void {
    this.api
      .write('PUT', ['users', id, 'unlock'])
      .pipe(ignoreFailure())
      .subscribe(this.list.getWithoutPageReset);
  }

  delete(id: string, userName: string): void {
    this.api.confirmAndDelete(['users', id], userName).subscribe(this.list.getWithoutPageReset);
  }
}
