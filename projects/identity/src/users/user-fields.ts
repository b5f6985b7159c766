import { Injector } from '@angular/core';
import { FormProp } from '@pergola/components/extensible';
import { AbpValidators } from '@pergola/core';
import { getPasswordValidators } from '@pergola/theme-shared';
import { textField } from '../fields';
import { IdentityUserDto } from '../identity-dtos';
import { OwnAccess } from '../own-access';
import { AssignableRoles } from './assignable-roles';

const className = 'col-sm-6';

export const NEW_PASSWORD: FormProp<IdentityUserDto> = {
  type: 'passwordinputgroup',
  name: 'password',
  displayName: 'AbpIdentity::Password',
  validators: ({ getInjected }) => [
    AbpValidators.required(),
    ...getPasswordValidators(getInjected(Injector)),
  ],
};

export const CHANGED_PASSWORD: FormProp<IdentityUserDto> = {
  ...NEW_PASSWORD,
  formText: 'Pergola::Identity:Password:Hint',
  validators: ({ getInjected }) => getPasswordValidators(getInjected(Injector)),
};

/** The create and edit forms differ only in their password field. */
export function userFields(password: FormProp<IdentityUserDto>): FormProp<IdentityUserDto>[] {
  return [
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
    password,
    {
      type: 'boolean',
      name: 'isActive',
      displayName: 'AbpIdentity::DisplayName:IsActive',
      className,
      defaultValue: true,
      disabled: ({ record, getInjected }) => getInjected(OwnAccess).isUser(record.id),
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
        getInjected(AssignableRoles)
          .roles()
          .map(({ name }) => ({ key: `_::${name}`, value: name })),
    },
  ];
}
