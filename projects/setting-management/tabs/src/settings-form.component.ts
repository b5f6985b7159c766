import {
  Component,
  DestroyRef,
  Injector,
  computed,
  inject,
  input,
  linkedSignal,
  signal,
} from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { FormGroup } from '@angular/forms';
import { ɵignoreFailure } from '@pergola/components/answers';
import {
  ExtensibleFormComponent,
  FormPropData,
  generateFormFromProps,
} from '@pergola/components/extensible';
import { ɵLoadStateComponent } from '@pergola/components/load-state';
import {
  ConfigStateService,
  LocalizationPipe,
  LocalizationService,
  ɵinjectPageAttached,
} from '@pergola/core';
import {
  ButtonComponent,
  ToasterService,
  ValidationModule,
  ɵUnsavedChanges,
} from '@pergola/theme-shared';
import { Observable, finalize } from 'rxjs';
import { TAB_TEXTS } from './texts/tab-texts';

/** A form's values, by field. */
export type Values = Record<string, unknown>;

/** Where a form's values come from and go. */
export interface SettingsSource {
  load(): Observable<Values>;
  /** `stored` is what was last loaded or saved. */
  save(values: Values, stored: Values): Observable<unknown>;
  /** Fields that are emptied after a save. */
  secrets?: readonly string[];
  /** For a form that does something other than store settings: its button's text, and its toast's. */
  action?: { text: string; doneText: string };
}

/** A card with the fields of the enclosing `provideExtensiblePage`. A failed save keeps the input. */
@Component({
  selector: 'abp-settings-form',
  imports: [
    ButtonComponent,
    ExtensibleFormComponent,
    LocalizationPipe,
    ValidationModule,
    ɵLoadStateComponent,
  ],
  templateUrl: './settings-form.component.html',
  host: { class: 'card' },
})
export class SettingsFormComponent {
  private readonly injector = inject(Injector);
  private readonly config = inject(ConfigStateService);
  private readonly toaster = inject(ToasterService);

  /** The text key of the heading. */
  readonly heading = input.required<string>();
  /** The text key of the line below it. */
  readonly hint = input.required<string>();
  readonly source = input.required<SettingsSource>();

  protected readonly busy = signal(false);
  protected readonly loaded = rxResource({ stream: () => this.source().load() });
  protected readonly form = computed(() =>
    this.loaded.hasValue()
      ? generateFormFromProps(new FormPropData(this.injector, this.loaded.value()))
      : null,
  );

  private readonly stored = linkedSignal(() => this.loaded.value() ?? {});

  constructor() {
    inject(LocalizationService).addLocalization(TAB_TEXTS);
    const { checks } = inject(ɵUnsavedChanges);
    const check = {
      unsaved: () => !this.source().action && !!this.form()?.dirty,
      showing: ɵinjectPageAttached(),
    };
    checks.add(check);
    inject(DestroyRef).onDestroy(() => checks.delete(check));
  }

  protected submit(form: FormGroup): void {
    if (this.busy() || !form.valid) return;
    const { action } = this.source();
    const values: Values = form.getRawValue();
    this.busy.set(true);
    this.source()
      .save(values, this.stored())
      .pipe(
        ɵignoreFailure(),
        finalize(() => this.busy.set(false)),
      )
      .subscribe(() => {
        this.markSaved(form, values);
        this.toaster.success(action?.doneText ?? 'AbpUi::SavedSuccessfully');
        if (!action) this.config.refreshAppState().pipe(ɵignoreFailure()).subscribe();
      });
  }

  /** What the user has typed while the request was under way stays, and is still unsaved. */
  private markSaved(form: FormGroup, values: Values): void {
    this.stored.update((stored) => ({ ...stored, ...values }));
    const isUnchanged = JSON.stringify(form.getRawValue()) === JSON.stringify(values);
    for (const name of this.source().secrets ?? []) {
      const control = form.get(name);
      if (control?.value === values[name]) control?.reset();
    }
    if (isUnchanged) form.markAsPristine();
    else form.markAsDirty();
  }
}
