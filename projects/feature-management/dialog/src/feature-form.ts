import { FormArray, FormControl, FormGroup, ValidatorFn } from '@angular/forms';
import { AbpValidators } from '@pergola/core';
import { SelectOption } from '@pergola/theme-shared';
import { FeatureDto, FeatureGroupDto } from './feature-dtos';

type Value = boolean | number | string | null;

/** A feature with its control. */
export class FeatureField {
  readonly kind: 'toggle' | 'selection' | 'number' | 'text';
  readonly control: FormControl<Value>;
  readonly options: SelectOption[];
  /** The parent first. */
  ancestors: FeatureField[] = [];

  private readonly initial: Value;

  constructor(readonly feature: FeatureDto) {
    this.kind = kindOf(feature);
    this.initial = this.parse(feature.value ?? '');
    this.control = new FormControl(this.initial, this.validators());
    this.options = (feature.valueType?.itemSource?.items ?? []).map(({ value, displayText }) => ({
      key: `${displayText?.resourceName || '_'}::${displayText?.name ?? value}`,
      value,
    }));
  }

  get isChanged(): boolean {
    return this.control.value !== this.initial;
  }

  private parse(text: string): Value {
    if (this.kind === 'toggle') return text.toLowerCase() === 'true';
    // A value from before the feature took numbers shows as an empty box.
    if (this.kind === 'number') return text && Number.isFinite(+text) ? +text : null;
    return text;
  }

  private validators(): ValidatorFn[] {
    const limits = this.feature.valueType?.validator?.properties ?? {};
    const limit = (name: string, otherwise: number) => Number(limits[name] ?? otherwise);
    const { MAX_SAFE_INTEGER: most } = Number;
    if (this.kind === 'number') {
      return [
        AbpValidators.range({
          minimum: limit('MinValue', -most),
          maximum: limit('MaxValue', most),
        }),
      ];
    }
    if (this.kind !== 'text') return [];
    return [
      AbpValidators.stringLength({
        minimumLength: limit('MinLength', 0),
        maximumLength: limit('MaxLength', most),
      }),
    ];
  }
}

function kindOf({ valueType }: FeatureDto): FeatureField['kind'] {
  if (valueType?.name === 'ToggleStringValueType') return 'toggle';
  if (valueType?.name === 'SelectionStringValueType') return 'selection';
  return valueType?.validator?.name === 'NUMERIC' ? 'number' : 'text';
}

/**
 * The form of the feature dialog. Switching a feature on takes its parents along, and switching it
 * off its children. Other values rest while a parent is off.
 */
export class FeatureForm {
  readonly groups: { name: string; displayName: string; fields: FeatureField[] }[];
  readonly root: FormGroup;

  private readonly fields: FeatureField[];

  constructor(groups: readonly FeatureGroupDto[]) {
    this.groups = groups
      .filter(({ features }) => features.length)
      .map((group) => ({ ...group, fields: group.features.map((f) => new FeatureField(f)) }));
    this.fields = this.groups.flatMap(({ fields }) => fields);
    this.root = new FormGroup({ features: new FormArray(this.fields.map((f) => f.control)) });

    const byName = new Map(this.fields.map((field) => [field.feature.name, field]));
    for (const field of this.fields) {
      const chain = new Set([field]);
      for (const { feature } of chain) chain.add(byName.get(feature.parentName ?? '') ?? field);
      field.ancestors = [...chain].slice(1);
    }
    this.restChildren();
  }

  /** Follows up on a toggle that the user has switched. */
  toggled(field: FeatureField): void {
    const on = !!field.control.value;
    const related = on ? field.ancestors : this.fields.filter((f) => f.ancestors.includes(field));
    for (const { kind, control } of related) if (kind === 'toggle') control.setValue(on);
    this.restChildren();
  }

  /** Only what the user has changed, so that the rest keeps following its default. */
  changes(): { name: string; value: string }[] {
    return this.fields
      .filter((field) => field.isChanged && field.control.enabled)
      .map(({ feature, control }) => ({ name: feature.name, value: String(control.value ?? '') }));
  }

  private restChildren(): void {
    for (const { kind, control, ancestors } of this.fields) {
      if (kind === 'toggle') continue;
      if (ancestors.some((parent) => parent.control.value === false)) control.disable();
      else control.enable();
    }
  }
}
