import { FormProp } from '@pergola/components/extensible';
import { AbpValidators } from '@pergola/core';

/** A line of text with the server's limit on its length. */
export function textField(
  name: string,
  label: string,
  maximumLength: number,
  required = false,
): FormProp {
  const length = AbpValidators.stringLength({ maximumLength });
  return {
    type: 'string',
    name,
    displayName: `AbpIdentity::${label}`,
    validators: () => (required ? [AbpValidators.required(), length] : [length]),
  };
}
