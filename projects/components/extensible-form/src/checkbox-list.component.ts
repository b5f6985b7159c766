import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  forwardRef,
  inject,
  input,
  untracked,
  signal,
} from '@angular/core';
import { ControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';
import { LocalizationPipe } from '@pergola/core';
import { SelectOption } from '@pergola/theme-shared';

/** Holds the values of the ticked options. Values that are not on offer are kept. */
@Component({
  selector: 'abp-checkbox-list',
  imports: [LocalizationPipe],
  providers: [
    {
      provide: NG_VALUE_ACCESSOR,
      useExisting: forwardRef(() => CheckboxListComponent),
      multi: true,
    },
  ],
  template: `
    @for (option of options(); track option.value) {
      <label class="form-check form-check-inline">
        <input
          type="checkbox"
          class="form-check-input"
          [checked]="values().includes(option.value)"
          [disabled]="disabled()"
          (change)="toggle(option.value)"
          (blur)="onTouched()"
        />
        {{ option.key | abpLocalization }}
      </label>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CheckboxListComponent implements ControlValueAccessor {
  private readonly host: HTMLElement = inject(ElementRef).nativeElement;

  readonly options = input.required<readonly SelectOption[]>();

  protected readonly values = signal<readonly unknown[]>([]);
  protected readonly disabled = signal(false);
  protected onTouched: () => void = () => undefined;
  private onChange: (values: readonly unknown[]) => void = () => undefined;

  writeValue(values: readonly unknown[] | null): void {
    this.values.set(values ?? []);
    // The binding sees no change if a box is ticked and the tick is taken back before a render.
    Array.from(this.host.querySelectorAll('input')).forEach((box, at) => {
      box.checked = !!values?.includes(untracked(this.options)[at]?.value);
    });
  }

  registerOnChange(listener: (values: readonly unknown[]) => void): void {
    this.onChange = listener;
  }

  registerOnTouched(listener: () => void): void {
    this.onTouched = listener;
  }

  setDisabledState(disabled: boolean): void {
    this.disabled.set(disabled);
  }

  protected toggle(value: unknown): void {
    this.values.update((all) =>
      all.includes(value) ? all.filter((other) => other !== value) : [...all, value],
    );
    this.onChange(this.values());
  }
}
