import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  linkedSignal,
  model,
  signal,
} from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { ɵignoreFailure } from '@pergola/components/answers';
import { LocalizationPipe, LocalizationService, RestService } from '@pergola/core';
import {
  ButtonComponent,
  LoadingDirective,
  ModalCloseDirective,
  ModalComponent,
  ToasterService,
  ɵTypedDirective,
} from '@pergola/theme-shared';
import { Observable, finalize, map } from 'rxjs';
import { IDENTITY_TEXTS } from '../texts/identity-texts';
import { OwnAccess } from '../own-access';
import { PermissionGroupDto, PermissionTree } from './permission-tree';

/** The dialog in which a user's or a role's permissions are granted. */
@Component({
  selector: 'abp-permission-management',
  exportAs: 'abpPermissionManagement',
  imports: [
    ButtonComponent,
    LoadingDirective,
    LocalizationPipe,
    ModalCloseDirective,
    ModalComponent,
    ɵTypedDirective,
  ],
  templateUrl: './permission-management.component.html',
  styleUrl: './permission-management.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PermissionManagementComponent {
  private readonly rest = inject(RestService);
  private readonly own = inject(OwnAccess);
  private readonly toaster = inject(ToasterService);
  private readonly localization = inject(LocalizationService);

  /** `U` for a user, `R` for a role. */
  readonly providerName = model('');
  /** The user's id, or the role's name. */
  readonly providerKey = model('');
  /** Names the holder in the title; `providerKey` by default. */
  readonly entityDisplayName = model<string>();
  /** Leaves out the badges that name the role a permission comes from. */
  readonly hideBadges = model(false);
  /** Whether the dialog is open. */
  readonly visible = model(false);

  protected readonly busy = signal(false);
  protected readonly text = linkedSignal({ source: this.visible, computation: () => '' });

  /** @internal */
  protected readonly loaded = rxResource({
    params: () => (this.visible() ? [this.providerName(), this.providerKey()] : undefined),
    stream: () =>
      this.send<{ groups: PermissionGroupDto[] }>('GET').pipe(
        map(({ groups }) => new PermissionTree(groups, this.providerName())),
      ),
  });

  /** @internal */
  protected readonly groups = computed(() =>
    this.loaded.hasValue()
      ? this.loaded.value().search(this.text(), this.localization.language())
      : [],
  );

  /** @internal */
  protected readonly shown = computed(() => this.groups().flatMap((group) => group.permissions));

  protected readonly changes = computed(() =>
    this.loaded.hasValue() ? this.loaded.value().changes() : [],
  );

  constructor() {
    this.localization.addLocalization(IDENTITY_TEXTS);
  }

  protected save(): void {
    const permissions = this.changes();
    if (!permissions.length) return this.visible.set(false);
    this.busy.set(true);
    this.send('PUT', { permissions })
      .pipe(
        this.own.reloadIf(this.own.isHolder(this.providerName(), this.providerKey())),
        ɵignoreFailure(),
        finalize(() => this.busy.set(false)),
      )
      .subscribe(() => {
        this.visible.set(false);
        this.toaster.success('AbpUi::SavedSuccessfully');
      });
  }

  private send<R>(method: string, body?: object): Observable<R> {
    const params = { providerName: this.providerName(), providerKey: this.providerKey() };
    const request = { method, url: '/api/permission-management/permissions', params, body };
    return this.rest.request(request, { apiName: 'AbpPermissionManagement' });
  }
}
