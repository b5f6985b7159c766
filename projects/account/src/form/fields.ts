import { Injector } from '@angular/core';
import { ValidatorFn } from '@angular/forms';
import { FormProp } from '@pergola/components/extensible';
import { AbpValidators } from '@pergola/core';
import { getPasswordValidators } from '@pergola/theme-shared';

/** A required line of text. */
export function textField(name: string, displayName: string, autocomplete: string): FormProp {
  const validators = () => [
    AbpValidators.required(),
    AbpValidators.stringLength({ maximumLength: 256 }),
  ];
  return { type: 'string', name, displayName, autocomplete, validators };
}

export function emailField(name: string): FormProp {
  const field = textField(name, 'AbpAccount::EmailAddress', 'email');
  return {
    ...field,
    type: 'email',
    validators: (data) => [...(field.validators?.(data) ?? []), AbpValidators.emailAddress()],
  };
}

/** A password that exists, and so is not held to today's rules. */
export function currentPasswordField(name: string, displayName: string): FormProp {
  return { ...textField(name, displayName, 'current-password'), type: 'passwordinputgroup' };
}

/** A new password under the server's rules, and a field to repeat it. */
export function newPasswordFields(name: string, displayName: string): FormProp[] {
  const type = 'passwordinputgroup';
  return [
    {
      type,
      name,
      displayName,
      validators: ({ getInjected }) => [
        AbpValidators.required(),
        ...getPasswordValidators(getInjected(Injector)),
      ],
    },
    {
      type,
      name: REPEAT,
      displayName: 'AbpAccount::ConfirmPassword',
      validators: () => [AbpValidators.required()],
    },
  ];
}

const REPEAT = 'repeatPassword';

/** For a form with `newPasswordFields`, whose password field is `password` or `newPassword`. */
export const repeatsPassword: ValidatorFn = ({ value }) => {
  const differs = value[REPEAT] && value[REPEAT] !== (value.newPassword ?? value.password);
  return differs ? { passwordMismatch: { fields: [REPEAT] } } : null;
};
