import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { HttpErrorResponse } from '@angular/common/http';
import { FormControl, FormGroup } from '@angular/forms';
import {
  ConfigStateService,
  HttpErrorReporterService,
  LocalizationPipe,
  LocalizationService,
  MultiTenancyService,
  SessionStateService,
} from '@pergola/core';
import {
  ButtonComponent,
  ModalCloseDirective,
  ModalComponent,
  ValidationModule,
} from '@pergola/theme-shared';
import { firstValueFrom } from 'rxjs';

/** Shows and switches the tenant, unless the app has one only or the host name fixes it. */
@Component({
  selector: 'abp-tenant-box',
  imports: [
    ButtonComponent,
    LocalizationPipe,
    ModalCloseDirective,
    ModalComponent,
    ValidationModule,
  ],
  templateUrl: './tenant-box.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TenantBoxComponent {
  private readonly localization = inject(LocalizationService);
  private readonly reporter = inject(HttpErrorReporterService);
  protected readonly config = inject(ConfigStateService);
  protected readonly session = inject(SessionStateService);
  protected readonly tenancy = inject(MultiTenancyService);

  protected readonly visible = signal(false);
  protected readonly busy = signal(false);
  protected readonly form = new FormGroup({ name: new FormControl('', { nonNullable: true }) });

  protected open(): void {
    this.form.reset({ name: this.session.tenant()?.name ?? '' });
    this.visible.set(true);
  }

  protected async save(): Promise<void> {
    const name = this.form.getRawValue().name.trim();
    this.busy.set(true);
    try {
      if (!name) this.session.setTenant(null);
      const found = name ? await firstValueFrom(this.tenancy.setTenantByName(name)) : undefined;
      if (!found || (found.success && found.isActive)) return this.visible.set(false);
      const message = this.localization.instant(
        'AbpUiMultiTenancy::GivenTenantIsNotAvailable',
        name,
      );
      this.form.controls.name.setErrors({ server: { message } });
    } catch (error) {
      if (!(error instanceof HttpErrorResponse)) throw error;
      this.reporter.reportError(error);
    } finally {
      this.busy.set(false);
    }
  }
}
