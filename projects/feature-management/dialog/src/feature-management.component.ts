import { Component, inject, model, signal } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { ɵignoreFailure } from '@pergola/components/answers';
import { ɵLoadStateComponent } from '@pergola/components/load-state';
import {
  ConfigStateService,
  LocalizationPipe,
  LocalizationService,
  RestService,
} from '@pergola/core';
import {
  ButtonComponent,
  Confirmation,
  ConfirmationService,
  ModalCloseDirective,
  ModalComponent,
  NumberInputDirective,
  ToasterService,
  ValidationModule,
  ɵuniqueId,
} from '@pergola/theme-shared';
import { Observable, filter, finalize, map } from 'rxjs';
import { FeatureGroupDto } from './feature-dtos';
import { FeatureForm } from './feature-form';
import { FEATURE_TEXTS } from './texts/feature-texts';

/** The dialog in which the features of a tenant, or of the host, are set. */
@Component({
  selector: 'abp-feature-management',
  exportAs: 'abpFeatureManagement',
  imports: [
    ButtonComponent,
    LocalizationPipe,
    ModalCloseDirective,
    ModalComponent,
    NumberInputDirective,
    ValidationModule,
    ɵLoadStateComponent,
  ],
  templateUrl: './feature-management.component.html',
  styleUrl: './feature-management.component.css',
})
export class FeatureManagementComponent {
  private readonly rest = inject(RestService);
  private readonly config = inject(ConfigStateService);
  private readonly confirmation = inject(ConfirmationService);
  private readonly toaster = inject(ToasterService);

  /** The kind of holder: `T` for a tenant or the host. */
  readonly providerName = model('T');
  /** The tenant's id. Without one, the features are the host's. */
  readonly providerKey = model<string | null>();
  /** Names the holder in the title. */
  readonly providerTitle = model<string | null>();
  /** Whether the dialog is open. */
  readonly visible = model(false);

  protected readonly id = ɵuniqueId('features');
  protected readonly busy = signal(false);

  /** @internal */
  protected readonly loaded = rxResource({
    params: () => (this.visible() ? [this.providerName(), this.providerKey()] : undefined),
    stream: () =>
      this.send<{ groups: FeatureGroupDto[] }>('GET').pipe(
        map(({ groups }) => new FeatureForm(groups)),
      ),
  });

  constructor() {
    inject(LocalizationService).addLocalization(FEATURE_TEXTS);
  }

  /** @internal */
  protected save(form: FeatureForm): void {
    if (this.busy() || form.root.invalid) return;
    const features = form.changes();
    if (features.length) this.write(this.send('PUT', { features }), 'AbpUi::SavedSuccessfully');
    else this.visible.set(false);
  }

  protected resetToDefault(): void {
    this.confirmation
      .warn('AbpFeatureManagement::AreYouSureToResetToDefault', 'AbpUi::AreYouSure', {
        yesText: 'AbpFeatureManagement::ResetToDefault',
      })
      .pipe(filter((status) => status === Confirmation.Status.confirm))
      .subscribe(() => this.write(this.send('DELETE'), 'AbpFeatureManagement::ResetedToDefault'));
  }

  private write(request: Observable<unknown>, doneText: string): void {
    const ownKey = this.config.state().currentTenant?.id ?? '';
    const mayBeOwn = this.providerName() !== 'T' || (this.providerKey() ?? '') === ownKey;
    this.busy.set(true);
    request
      .pipe(
        ɵignoreFailure(),
        finalize(() => this.busy.set(false)),
      )
      .subscribe(() => {
        this.visible.set(false);
        this.toaster.success(doneText);
        if (mayBeOwn) this.config.refreshAppState().pipe(ɵignoreFailure()).subscribe();
      });
  }

  private send<R>(method: string, body?: object): Observable<R> {
    const params = {
      providerName: this.providerName(),
      providerKey: this.providerKey() || undefined,
    };
    const request = { method, url: '/api/feature-management/features', params, body };
    return this.rest.request(request, { apiName: 'AbpFeatureManagement' });
  }
}
