import {
  ChangeDetectionStrategy,
  Component,
  ErrorHandler,
  PendingTasks,
  computed,
  effect,
  inject,
  input,
  output,
  signal,
  untracked,
} from '@angular/core';
import { ɵfirstAnswer, ɵreportFault } from '@pergola/components/answers';
import { LIST_QUERY_DEBOUNCE_TIME, LocalizationPipe } from '@pergola/core';
import { ɵTypedDirective } from '@pergola/theme-shared';
import { Subscription } from 'rxjs';
import { GRID_CONTEXT } from '../parts/grid-context';
import { ChoiceValue, FilterField, isChoiceValue } from './filter-fields';
import { FilterLabels } from './filter-labels';

/** How many of a lookup's answers show. The user types to find others. */
const MAX_FOUND = 50;

/** The values to tick for a boolean, an enum or a lookup. */
@Component({
  selector: 'abp-filter-choices',
  imports: [LocalizationPipe, ɵTypedDirective],
  template: `
    @let kind = field().kind;
    @if (kind === 'lookup') {
      <input
        type="search"
        class="form-control"
        maxlength="256"
        [placeholder]="'AbpUi::Search' | abpLocalization"
        [attr.aria-label]="'AbpUi::Search' | abpLocalization"
        (abpTyped)="search.set($event.trim())"
      />
    }
    <div>
      @for (value of values(); track value) {
        <label>
          <input
            class="form-check-input"
            name="choice"
            [type]="kind === 'boolean' ? 'radio' : 'checkbox'"
            [checked]="ticked().includes(value)"
            (change)="toggle(value)"
          />
          <bdi>{{ labels().ofChoice(field(), value) }}</bdi>
        </label>
      }
    </div>
    <p role="status">{{ status() | abpLocalization }}</p>
  `,
  styleUrl: './filter-choices.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FilterChoicesComponent {
  private readonly get = inject(GRID_CONTEXT).getInjected;
  private readonly errors = inject(ErrorHandler);

  /** The field whose values these are. */
  readonly field = input.required<FilterField>();
  /** The table's labels. */
  readonly labels = input.required<FilterLabels>();
  /** The values that are ticked. */
  readonly ticked = input.required<readonly ChoiceValue[]>();
  /** Emits all ticked values after each change. */
  readonly changed = output<ChoiceValue[]>();

  private readonly found = signal<readonly ChoiceValue[]>([]);

  protected readonly search = signal('');
  /** A text key for how the lookup's request stands. */
  protected readonly status = signal('');
  protected readonly values = computed(() => {
    const { kind, choices } = this.field();
    return kind === 'lookup' ? this.found() : choices.map(({ value }) => value as ChoiceValue);
  });

  constructor() {
    const tasks = inject(PendingTasks);
    const pause = inject(LIST_QUERY_DEBOUNCE_TIME, { optional: true }) ?? 300;
    effect((onCleanup) => {
      if (this.field().kind !== 'lookup') return;
      const search = this.search();
      const done = untracked(() => tasks.add());
      let request: Subscription | undefined;
      const timer = setTimeout(() => (request = this.find(search)).add(done), search ? pause : 0);
      onCleanup(() => {
        clearTimeout(timer);
        request?.unsubscribe();
        done();
      });
    });
  }

  protected toggle(value: ChoiceValue): void {
    const others = this.ticked().filter((each) => each !== value);
    if (this.field().kind === 'boolean') this.changed.emit([value]);
    else this.changed.emit(others.length < this.ticked().length ? others : [...others, value]);
  }

  private find(search: string): Subscription {
    const field = this.field();
    const show = (values: ChoiceValue[], status: string) => {
      // What is ticked stays in view, whatever the search.
      const ticked = this.ticked().filter((value) => !values.includes(value));
      this.found.set([...new Set([...ticked, ...values])]);
      this.status.set(status && `Pergola::Filter:${status}`);
    };
    this.status.set('Pergola::Filter:Searching');
    return ɵfirstAnswer(() => field.lookup.options?.(search, this.get) ?? []).subscribe({
      next: (answer) => {
        const choices = answer ?? [];
        const first = choices.slice(0, MAX_FOUND);
        this.labels().remember(field, first);
        const status = !first.length ? 'NoMatch' : choices.length > MAX_FOUND ? 'More' : '';
        show(first.map(({ value }) => value).filter(isChoiceValue), status);
      },
      error: (cause) => {
        show([], 'Failed');
        ɵreportFault(cause, this.errors);
      },
    });
  }
}
