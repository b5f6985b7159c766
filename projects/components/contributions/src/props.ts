import { InjectionToken, Type } from '@angular/core';
import type { AsyncValidatorFn, ValidatorFn } from '@angular/forms';
import { Awaitable, LinkedList } from '@pergola/core';
import type { SelectOption } from '@pergola/theme-shared';
import { Observable } from 'rxjs';
import { factory } from './factory';
import { GetInjected, PropData } from './record-data';

/** How a value is shown and edited. */
export enum ePropType {
  /** Yes or no. */
  Boolean = 'boolean',
  /** A day, which no time zone moves. */
  Date = 'date',
  /** A moment, shown in the user's time zone. */
  DateTime = 'datetime',
  /** An email address. */
  Email = 'email',
  /** One of a few choices. */
  Enum = 'enum',
  /** Not shown; a form keeps its value. */
  Hidden = 'hidden',
  /** Any number of a few choices, as check boxes. */
  MultiSelect = 'multiselect',
  /** Any number of many choices, found by typing and shown as chips. */
  MultiTypeahead = 'multitypeahead',
  /** A number, in the culture's format. */
  Number = 'number',
  /** A masked text. */
  Password = 'password',
  /** A masked text with a button that shows it. */
  PasswordInputGroup = 'passwordinputgroup',
  /** One line of text. */
  String = 'string',
  /** Several lines of text. */
  Text = 'text',
  /** A time of day. */
  Time = 'time',
  /** One of many choices, found by typing. */
  Typeahead = 'typeahead',
}

/** A short explanation that shows on hover and on focus. */
export interface Tooltip {
  /** A text key or label. */
  text: string;
  /** Values for the text's placeholders. */
  params?: string[];
  /** `top` by default. */
  placement?: 'top' | 'end' | 'bottom' | 'start';
}

/** What columns and fields have in common. */
export interface PropOptions<R = unknown> {
  /** How the value is shown and edited. */
  type: `${ePropType}`;
  /** The record's property. */
  name: string;
  /** A text key or label; `name` by default. */
  displayName?: string;
  /** Explains the column's heading or the field's label. */
  tooltip?: Tooltip;
  /** Whether the value is in the record's `extraProperties`. */
  isExtra?: boolean;
  /** A policy expression. */
  permission?: string;
  /** Whether it shows for a record; true by default. */
  visible?: (data: PropData<R>) => boolean;
}

/** How a column is filtered, where that differs from how it is shown. */
export interface ColumnFilterOptions {
  /** The field that the filter tests, such as `authorId`; the column's `name` by default. */
  field?: string;
  /** The type that the filter follows; the column's by default. */
  type?: `${ePropType}`;
  /** Makes it a lookup: gives the choices for what the user has typed, which is empty at first. */
  options?: (search: string, getInjected: GetInjected) => Awaitable<readonly SelectOption[]>;
  /** The label of a lookup's value that came from a link and is not among the first choices. */
  valueLabel?: (value: string | number, getInjected: GetInjected) => Awaitable<string>;
}

/** A table's column. `visible` hides single cells, and `columnVisible` the column. */
export interface EntityPropOptions<R = unknown> extends PropOptions<R> {
  /** Whether its heading sorts the list by `name`. */
  sortable?: boolean;
  /**
   * Whether a `filterable` table offers a filter for it, and how. By default it does, unless the
   * column has a `valueResolver` or is an extra property.
   */
  filter?: boolean | ColumnFilterOptions;
  /** In pixels; columns share the table's width in this proportion. */
  columnWidth?: number;
  /** Whether the table has the column; true by default. */
  columnVisible?: (getInjected: GetInjected) => boolean;
  /** The cell's value, which shows as text. Use `component` for markup. */
  valueResolver?: (data: PropData<R>) => unknown;
  /** Makes the cell a button. */
  action?: (data: PropData<R>) => unknown;
  /** Renders the cell. It can inject `PROP_DATA_STREAM` and `ROW_RECORD`. */
  component?: Type<unknown>;
  /** The label of each value, and the choices of the column's filter. */
  enumList?: readonly SelectOption[];
  /** `Intl` options for a number. */
  numberFormat?: Intl.NumberFormatOptions;
}

/** Fields that stand together in a form. */
export interface FormPropGroup {
  /** Fields whose groups have the same name are one group. */
  name: string;
  /** Classes of the group's element, such as `col-md-6`; `col-12` by default. */
  className?: string;
  /** A text key or label that heads the group. Without one, the group only arranges its fields. */
  displayName?: string;
}

/** A form's field. In a form that creates, callbacks get an empty record. */
export interface FormPropOptions<R = unknown> extends PropOptions<R> {
  /** The control's `id`. */
  id?: string;
  /** The value where the record has none. */
  defaultValue?: unknown;
  /** The checks of its value. */
  validators?: (data: PropData<R>) => ValidatorFn[];
  /** The checks that answer later. */
  asyncValidators?: (data: PropData<R>) => AsyncValidatorFn[];
  /** Whether the control is disabled. */
  disabled?: (data: PropData<R>) => boolean;
  /** Whether the value can only be read. */
  readonly?: (data: PropData<R>) => boolean;
  /** The choices. A typeahead calls it with what the user has typed. */
  options?: (data: PropData<R>, search?: string) => Awaitable<readonly SelectOption[]>;
  /** The label of a typeahead's stored value. By default the record's `<name>_Text`. */
  valueLabel?: (data: PropData<R>) => string | null | undefined;
  /** The labels of a multi-typeahead's stored values. By default its options for an empty search. */
  valueOptions?: (data: PropData<R>) => Awaitable<readonly SelectOption[]>;
  /** The group that it stands in. A group takes the place of its first field. */
  group?: FormPropGroup;
  /** The control's `autocomplete` attribute. */
  autocomplete?: string;
  /** A hint below the control. */
  formText?: string;
  /** Classes of the field's wrapper, such as `col-md-6`. */
  className?: string;
  /** Renders the field. It can inject `EXTENSIONS_FORM_PROP`, `…_PROP_DATA` and `ControlContainer`. */
  template?: Type<unknown>;
}

/** A table's column. */
export type EntityProp<R = unknown> = Readonly<EntityPropOptions<R>>;

/** Makes columns. A plain object with the same properties does as well. */
export const EntityProp = /* @__PURE__ */ factory() as {
  new <R>(options: EntityPropOptions<R>): EntityProp<R>;
  create<R>(options: EntityPropOptions<R>): EntityProp<R>;
  createMany<R>(options: readonly EntityPropOptions<R>[]): EntityProp<R>[];
};

/** A form's field. */
export type FormProp<R = unknown> = Readonly<FormPropOptions<R>>;

/** Makes fields. A plain object with the same properties does as well. */
export const FormProp = /* @__PURE__ */ factory() as {
  new <R>(options: FormPropOptions<R>): FormProp<R>;
  create<R>(options: FormPropOptions<R>): FormProp<R>;
  createMany<R>(options: readonly FormPropOptions<R>[]): FormProp<R>[];
};

/** A table's columns, as a contributor gets them. */
export type EntityPropList<R = unknown> = LinkedList<EntityProp<R>>;

/** A form's fields, as a contributor gets them. */
export type FormPropList<R = unknown> = LinkedList<FormProp<R>>;

/** Gives a column's `component` the cell's value. */
export const PROP_DATA_STREAM = new InjectionToken<Observable<unknown>>('PROP_DATA_STREAM');

/** Gives a column's `component` the row's record. */
export const ROW_RECORD = new InjectionToken<unknown>('ROW_RECORD');

/** Gives a field's `template` its `FormProp`. */
export const EXTENSIONS_FORM_PROP = new InjectionToken<FormProp>('EXTENSIONS_FORM_PROP');

/** Gives a field's `template` the record that is being edited. */
export const EXTENSIONS_FORM_PROP_DATA = new InjectionToken<unknown>('EXTENSIONS_FORM_PROP_DATA');
