import { ValidationErrors } from '@angular/forms';
import { Validation } from '@ngx-validate/core';
import { TextParameter } from '@pergola/core';

/** The message for each error key: a text key, then its parameters from the error in brackets. */
export const DEFAULT_VALIDATION_BLUEPRINTS: Validation.Blueprints = {
  creditCard: 'AbpValidation::ThisFieldIsNotAValidCreditCardNumber.',
  email: 'AbpValidation::ThisFieldIsNotAValidEmailAddress.',
  greaterThan: 'Pergola::Invalid:GreaterThan[{{ min }}]',
  integer: 'Pergola::Invalid:Integer',
  invalid: 'AbpValidation::ThisFieldIsInvalid.',
  lessThan: 'Pergola::Invalid:LessThan[{{ max }}]',
  max: 'AbpValidation::ThisFieldMustBeLessOrEqual{0}[{{ max }}]',
  maxlength:
    'AbpValidation::ThisFieldMustBeAStringOrArrayTypeWithAMaximumLengthOf{0}[{{ requiredLength }}]',
  min: 'AbpValidation::ThisFieldMustBeGreaterThanOrEqual{0}[{{ min }}]',
  minAge: 'Pergola::Invalid:MinAge[{{ age }}]',
  minlength:
    'AbpValidation::ThisFieldMustBeAStringOrArrayTypeWithAMinimumLengthOf{0}[{{ requiredLength }}]',
  passwordMismatch: 'AbpIdentity::Volo.Abp.Identity:PasswordConfirmationFailed',
  passwordRequiresDigit: 'AbpIdentity::Volo.Abp.Identity:PasswordRequiresDigit',
  passwordRequiresLower: 'AbpIdentity::Volo.Abp.Identity:PasswordRequiresLower',
  passwordRequiresNonAlphanumeric: 'AbpIdentity::Volo.Abp.Identity:PasswordRequiresNonAlphanumeric',
  passwordRequiresUniqueChars:
    'AbpIdentity::Volo.Abp.Identity:PasswordRequiresUniqueChars[{{ count }}]',
  passwordRequiresUpper: 'AbpIdentity::Volo.Abp.Identity:PasswordRequiresUpper',
  pattern: 'Pergola::Invalid:Pattern',
  range: 'AbpValidation::ThisFieldMustBeBetween{0}And{1}[{{ min }},{{ max }}]',
  required: 'AbpValidation::ThisFieldIsRequired.',
  server: '_::{0}[{{ message }}]',
  uniqueCharacter: 'Pergola::Invalid:Repeated',
  unreadable: '_::{0}[{{ message }}]',
  url: 'AbpValidation::ThisFieldIsNotAValidFullyQualifiedHttpHttpsOrFtpUrl',
  usernamePattern: 'Pergola::Invalid:Pattern',
};

/** An error whose `message` is a text key, with the values for that text's placeholders. */
export interface LocalizableError extends Validation.Error {
  /** Spelt as in ABP. */
  interpoliteParams?: TextParameter[];
}

/** Gives a control's errors their messages. Values never become part of a key or a blueprint. */
export function describeErrors(
  errors: ValidationErrors | null | undefined,
  blueprints: Validation.Blueprints,
): LocalizableError[] {
  // Text that cannot be read leaves the control empty, which is not the user's mistake.
  const shown = errors?.['unreadable'] ? { unreadable: errors['unreadable'] } : errors;
  return Object.entries(shown ?? {}).map(([key, params]) => {
    const blueprint = Object.hasOwn(blueprints, key) ? blueprints[key] : blueprints['invalid'];
    const [, text = blueprint, list] = /^(.*::.*?)\[(.*)\]$/s.exec(blueprint) ?? [];
    const valueOf = (name: string): TextParameter => params?.[name];

    const values = (list?.split(',') ?? []).map((entry) => {
      const name = /^\s*\{\{\s*(\w+)\s*\}\}\s*$/.exec(entry)?.[1];
      return name ? valueOf(name) : entry.trim();
    });
    const message = text.replace(
      /\{\{\s*(\w+)\s*\}\}/g,
      (_, name) => `{${values.push(valueOf(name)) - 1}}`,
    );
    return { key, params, message, interpoliteParams: values };
  });
}
