import { JsonPipe } from '@angular/common';
import { Component, inject } from '@angular/core';
import { FormBuilder } from '@angular/forms';
import {
  DateInputComponent,
  LookupInputComponent,
  NumberInputDirective,
  SelectOption,
  TimeInputComponent,
  ValidationModule,
} from '@pergola/theme-shared';

const WOODS = ['Cedar', 'Chestnut', 'Larch', 'Oak', 'Pine'];

@Component({
  selector: 'app-inputs-example',
  imports: [
    DateInputComponent,
    JsonPipe,
    LookupInputComponent,
    NumberInputDirective,
    TimeInputComponent,
    ValidationModule,
  ],
  template: `
    <form class="vstack gap-3" [formGroup]="form">
      <div>
        <label class="form-label" for="day">Day</label>
        <abp-date-input inputId="day" formControlName="day" />
      </div>
      <div>
        <label class="form-label" for="opens">Opens at</label>
        <abp-time-input inputId="opens" formControlName="opens" />
      </div>
      <div>
        <label class="form-label" for="amount">Amount</label>
        <input id="amount" abpNumberInput class="form-control" formControlName="amount" />
      </div>
      <div>
        <label class="form-label" for="wood">Wood</label>
        <abp-lookup-input inputId="wood" formControlName="wood" [search]="findWood" />
      </div>
      <pre class="m-0" dir="ltr">{{ form.value | json }}</pre>
    </form>
  `,
})
export class InputsExample {
  protected readonly form = inject(FormBuilder).group({
    day: '2026-03-14',
    opens: '14:30:00',
    amount: 1234.5,
    wood: null,
  });

  protected readonly findWood = (text: string): SelectOption[] =>
    WOODS.map((key, value) => ({ key, value })).filter(({ key }) =>
      key.toLowerCase().includes(text.toLowerCase()),
    );
}
