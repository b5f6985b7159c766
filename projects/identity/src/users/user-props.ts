import { Injector } from '@angular/core';
import { EntityProp, FormProp, PropData } from '@pergola/components/extensible';
import { AbpValidators, ConfigStateService, LocalizationService } from '@pergola/core';
import { getPasswordValidators } from '@pergola/theme-shared';
import { map } from 'rxjs';
import { textField } from '../fields';
import { IdentityApi, ignoreFailure } from '../identity-api';
import { IdentityRoleDto, IdentityUserDto } from '../identity-dtos';

export function isLockedOut({ lockoutEnd }: IdentityUserDto): boolean {
  return !!lockoutEnd && Date.parse(lockoutEnd) > Date.now();
}

function describeStatus({ record, getInjected }: PropData<IdentityUserDto>): string {
  const status = !record.isActive ? 'Inactive' : isLockedOut(record) ? 'Locked' : 'Active';
  return getInjected(LocalizationService).instant(`Pergola::Identity:${status}`);
}

export const USER_COLUMNS: EntityProp<IdentityUserDto>[] = [
  { type: 'string', name: 'userName', displayName: 'AbpIdentity::UserName', sortable: true },
  {
    type: 'email',
    name: 'email',
    displayName: 'AbpIdentity::EmailAddress',
    sortable: true,
    columnWidth: 210,
  },
  {
    type: 'string',
    name: 'name',
    displayName: 'AbpIdentity::DisplayName:Name',
    sortable: true,
    valueResolver: ({ record }) => [record.name, record.surname].filter(Boolean).join(' '),
  },
  {
    type: 'string',
    name: 'isActive',
    displayName: 'Pergola::Identity:Status',
    columnWidth: 100,
    valueResolver: describeStatus,
  },
];

const className = 'col-sm-6';

export const USER_FIELDS: FormProp<IdentityUserDto>[] = [
  textField('userName', 'UserName', 256, true),
  { ...textField('name', 'DisplayName:Name', 64), className },
  { ...textField('surname', 'DisplayName:Surname', 64), className },
  {
    ...textField('email', 'EmailAddress', 256),
    type: 'email',
    className,
    validators: () => [AbpValidators.required(), AbpValidators.emailAddress()],
  },
  { ...textField('phoneNumber', 'PhoneNumber', 16), className },
  {
    type: 'passwordinputgroup',
    name: 'password',
    displayName: 'AbpIdentity::Password',
    // An existing user keeps their password while this is empty.
    validators: ({ record, getInjected }) => [
      ...(record.id ? [] : [AbpValidators.required()]),
      ...getPasswordValidators(getInjected(Injector)),
    ],
  },
  {
    type: 'boolean',
    name: 'isActive',
    displayName: 'AbpIdentity::DisplayName:IsActive',
    className,
    defaultValue: true,
    disabled: ({ record, getInjected }) =>
      record.id === getInjected(ConfigStateService).currentUser().id,
  },
  {
    type: 'boolean',
    name: 'lockoutEnabled',
    displayName: 'AbpIdentity::DisplayName:LockoutEnabled',
    className,
    defaultValue: true,
  },
  {
    type: 'multiselect',
    name: 'roleNames',
    displayName: 'AbpIdentity::Roles',
    permission: 'AbpIdentity.Users.Update.ManageRoles',
    options: ({ getInjected }) =>
      getInjected(IdentityApi)
        .items<IdentityRoleDto>(['users', 'assignable-roles'])
        .pipe(
          map((roles) => roles.map(({ name }) => ({ key: `_::${name}`, value: name }))),
          ignoreFailure(),
        ),
  },
];
