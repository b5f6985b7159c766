import { Component, inject, viewChild } from '@angular/core';
import { ɵignoreFailure, ɵinjectNewestOnly } from '@pergola/components/answers';
import {
  ExtensibleModalComponent,
  ExtensibleTableComponent,
  provideExtensiblePage,
} from '@pergola/components/extensible';
import { PageComponent } from '@pergola/components/page';
import {
  ConfigStateService,
  ListService,
  LocalizationPipe,
  PagedResultDto,
  ɵserverCan,
} from '@pergola/core';
import { eIdentityPolicyNames } from '@pergola/identity/config';
import { Observable, forkJoin } from 'rxjs';
import { holderActions } from '../holder-actions';
import { IdentityApi } from '../identity-api';
import { eIdentityComponents } from '../identity-components';
import { IdentityRoleDto, IdentityUserDto } from '../identity-dtos';
import { OwnAccess } from '../own-access';
import { PermissionDialogComponent } from '../permissions/permission-dialog.component';
import { AssignableRoles } from './assignable-roles';
import { USER_COLUMNS, isLockedOut } from './user-columns';
import { CHANGED_PASSWORD, NEW_PASSWORD, userFields } from './user-fields';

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
    AssignableRoles,
    ListService,
    provideExtensiblePage<IdentityUserDto>(eIdentityComponents.Users, {
      entity: { module: 'Identity', name: 'User', resource: 'AbpIdentity' },
      entityProps: USER_COLUMNS,
      createFormProps: userFields(NEW_PASSWORD),
      editFormProps: userFields(CHANGED_PASSWORD),
      ...holderActions<IdentityUserDto>({
        page: () => UsersComponent,
        policy: eIdentityPolicyNames.Users,
        addText: 'AbpIdentity::NewUser',
        nameOf: (user) => user.userName,
        providerKeyOf: (user) => user.id,
        canDelete: ({ record, getInjected }) => !getInjected(OwnAccess).isUser(record.id),
        moreActions: [
          {
            text: 'Pergola::Identity:Unlock',
            icon: 'fas fa-lock-open',
            permission: 'AbpIdentity.Users.Update',
            visible: ({ record, getInjected }) =>
              isLockedOut(record) && ɵserverCan(getInjected(ConfigStateService), 'unlockUser'),
            action: (d) => d.getInjected(UsersComponent).unlock(d.record.id),
          },
        ],
      }),
    }),
  ],
  template: `
    <abp-page [title]="'AbpIdentity::Users' | abpLocalization" [toolbar]="list.items()">
      <abp-extensible-table
        searchable
        adjustableColumns
        exportable
        cards
        [filterable]="canFilter"
        [list]="list"
      />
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
  private readonly own = inject(OwnAccess);
  private readonly assignable = inject(AssignableRoles);
  private readonly newestOnly = ɵinjectNewestOnly();
  private readonly modal = viewChild.required(ExtensibleModalComponent);
  private readonly permissions = viewChild.required(PermissionDialogComponent);

  readonly list: ListService<object, IdentityUserDto> = inject(ListService);

  protected readonly canFilter = ɵserverCan(inject(ConfigStateService), 'columnFilters');
  protected readonly save = (user: IdentityUserDto): Observable<unknown> =>
    this.api.save('users', user).pipe(this.own.reloadIf(this.own.isUser(user.id)));

  constructor() {
    this.list.syncWithUrl();
    this.list.hookToQuery((query) =>
      this.api.get<PagedResultDto<IdentityUserDto>>(['users'], query),
    );
  }

  /** Opens the form for a new user, with the default roles ticked. */
  add(): void {
    this.newestOnly(this.assignable.load()).subscribe((roles) => {
      const roleNames = roles.filter((role) => role.isDefault).map((role) => role.name);
      this.modal().open(undefined, { roleNames });
    });
  }

  /** Loads a user, and opens their form. */
  edit(id: string): void {
    const requests = forkJoin([
      this.api.get<IdentityUserDto>(['users', id]),
      this.api.items<IdentityRoleDto>(['users', id, 'roles']),
      this.assignable.load(),
    ]);
    this.newestOnly(requests).subscribe(([user, roles]) =>
      this.modal().open(user, { roleNames: roles.map((role) => role.name) }),
    );
  }

  /** Opens the permission dialog. `providerKey` is the user's id. */
  openPermissionsModal(providerKey: string, entityDisplayName?: string): void {
    this.permissions().open(providerKey, entityDisplayName);
  }

  /** Ends a user's lockout. */
  unlock(id: string): void {
    this.api
      .write('PUT', ['users', id, 'unlock'])
      .pipe(ɵignoreFailure())
      .subscribe(this.list.getWithoutPageReset);
  }

  /** Deletes a user, after asking. */
  delete(id: string, userName: string): void {
    this.api.confirmAndDelete(['users', id], userName).subscribe(this.list.getWithoutPageReset);
  }
}
