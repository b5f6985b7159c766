import {
  ChangeDetectionStrategy,
  Component,
  Injector,
  computed,
  inject,
  input,
} from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import {
  EntityProp,
  FormPropData,
  PROP_DATA_STREAM,
  ROW_RECORD,
  ePropType,
  ɵlatestValue,
  ɵvalueOf,
} from '@pergola/components/contributions';
import {
  AbpNumberPipe,
  DateInput,
  LocalizationService,
  ShortDatePipe,
  ShortDateTimePipe,
  ShortTimePipe,
  ɵOutletDirective,
} from '@pergola/core';
import { markupOf } from './cell-markup';

/** One cell of an extensible table. Its value shows as text, unless `provideAbpCompat()` is there. */
@Component({
  selector: 'abp-table-cell',
  imports: [ɵOutletDirective],
  providers: [AbpNumberPipe, ShortDatePipe, ShortDateTimePipe, ShortTimePipe],
  template: `
    @if (prop().visible?.(data()) ?? true) {
      @if (prop().component; as component) {
        <ng-container [abpOutlet]="component" [abpOutletInjector]="cellInjector()" />
      } @else if (prop().action; as action) {
        <button type="button" class="btn btn-link btn-sm p-0 text-start" (click)="action(data())">
          @if (markup(); as markup) {
            <ng-container [abpOutlet]="markup" [abpOutletInputs]="{ html: text() }" />
          } @else {
            {{ text() }}
          }
        </button>
      } @else if (markup(); as markup) {
        <ng-container [abpOutlet]="markup" [abpOutletInputs]="{ html: text() }" />
      } @else {
        <bdi>{{ text() }}</bdi>
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TableCellComponent {
  readonly #injector = inject(Injector);
  readonly #localization = inject(LocalizationService);

  readonly prop = input.required<EntityProp>();
  readonly record = input.required<unknown>();
  readonly index = input<number>();

  protected readonly data = computed(
    () => new FormPropData(this.#injector, this.record(), this.index()),
  );
  readonly #value = ɵlatestValue(() => {
    const prop = this.prop();
    return prop.valueResolver ? prop.valueResolver(this.data()) : ɵvalueOf(this.record(), prop);
  });

  protected readonly text = computed(() =>
    [this.#value() ?? []]
      .flat()
      .map((value) => this.#format(value))
      .join(', '),
  );

  protected readonly markup = computed(() => markupOf(this.prop(), this.#injector));

  protected readonly cellInjector = computed(() =>
    Injector.create({
      parent: this.#injector,
      providers: [
        { provide: ROW_RECORD, useValue: this.record() },
        {
          provide: PROP_DATA_STREAM,
          useFactory: () => toObservable(this.#value, { injector: this.#injector }),
        },
      ],
    }),
  );

  #format(value: unknown): string {
    const { type, enumList, numberFormat } = this.prop();
    const choice = enumList?.find((option) => option.value === value);
    if (choice) return this.#localization.instant(choice.key);
    if (typeof value === 'boolean')
      return this.#localization.instant(value ? 'AbpUi::Yes' : 'AbpUi::No');
    if (type === ePropType.Number && typeof value === 'number') {
      return this.#injector.get(AbpNumberPipe).transform(value, numberFormat);
    }
    switch (type) {
      case ePropType.Date: {
        // A server may send a day as its midnight; the day must not move with the time zone.
        const day =
          typeof value === 'string' ? value.replace(/^(\d{4}-\d\d-\d\d)T.*/, '$1') : value;
        return this.#injector.get(ShortDatePipe).transform(day as DateInput);
      }
      case ePropType.DateTime:
        return this.#injector.get(ShortDateTimePipe).transform(value as DateInput);
      case ePropType.Time:
        return this.#injector.get(ShortTimePipe).transform(value as DateInput);
      default:
        return String(value);
    }
  }
}
