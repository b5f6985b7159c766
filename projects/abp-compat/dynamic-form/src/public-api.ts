export * from './dynamic-form.component';
export {
  ConditionalAction,
  type ConditionalRule,
  type FormFieldConfig,
  type OptionProps,
  type ValidatorConfig,
} from './form-field-config';
