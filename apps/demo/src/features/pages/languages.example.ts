import { Component, inject } from '@angular/core';
import {
  AbpDatePipe,
  AbpNumberPipe,
  ConfigStateService,
  LocalizationPipe,
  SessionStateService,
} from '@pergola/core';

@Component({
  selector: 'app-languages-example',
  imports: [AbpDatePipe, AbpNumberPipe, LocalizationPipe],
  template: `
    <div class="example-row mb-3">
      @for (language of languages; track language.cultureName) {
        <button class="btn btn-outline-secondary" (click)="choose(language.cultureName)">
          {{ language.displayName }}
        </button>
      }
    </div>
    <ul>
      <li>{{ '::Greeting' | abpLocalization: 'Pergola' }}</li>
      <li>{{ '2026-03-14' | abpDate: { dateStyle: 'full' } }}</li>
      <li>{{ 1234567.89 | abpNumber: { style: 'currency', currency: 'EUR' } }}</li>
      <li>{{ { key: '::Missing', defaultValue: 'A default text' } | abpLocalization }}</li>
    </ul>
  `,
})
export class LanguagesExample {
  private readonly session = inject(SessionStateService);
  protected readonly languages = inject(ConfigStateService).getOne('localization').languages;

  choose(culture: string): void {
    this.session.setLanguage(culture);
  }
}
