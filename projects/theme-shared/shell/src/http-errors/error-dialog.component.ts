import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { Location } from '@angular/common';
import { Router } from '@angular/router';
import {
  AuthService,
  LocalizationService,
  LocalizationPipe,
  ReplaceableComponentsService,
  ReplaceableTemplateDirective,
} from '@pergola/core';
import { ModalDialogDirective } from '../dialog/modal-dialog.directive';
import { ErrorScreenErrorCodes, HTTP_ERROR_CONFIG } from './error-config';
import { ErrorMessage } from './error-message';

/** Tells the user of a failed request or a refused page. */
@Component({
  selector: 'abp-error-dialog',
  imports: [LocalizationPipe, ModalDialogDirective, ReplaceableTemplateDirective],
  template: `
    <dialog
      abpModalDialog
      role="alertdialog"
      aria-describedby="abp-error-content"
      [attr.aria-label]="title()"
      (dismissed)="close()()"
    >
      <div id="abp-error-content" class="abp-status">
        <ng-container
          *abpReplaceableTemplate="{
            componentKey: key(),
            inputs: {
              status: { value: message().status },
              title: { value: title() },
              details: { value: details() },
            },
            outputs: { dismissed: close() },
          }"
        >
          <p class="abp-status-mark" data-severity="error" aria-hidden="true">
            {{ message().view ? message().status : '!' }}
          </p>
          <h2>{{ title() }}</h2>
          @if (details()) {
            <p>{{ details() }}</p>
          }
        </ng-container>
      </div>
      <div class="abp-dialog-actions">
        @if (closable()) {
          <button type="button" class="btn btn-outline-secondary" (click)="close()()">
            {{ 'AbpUi::Close' | abpLocalization }}
          </button>
        }
        @if (message().view === 401 && auth.canSignIn !== false) {
          <button type="button" class="btn btn-primary" (click)="signIn()">
            {{ 'AbpUi::Login' | abpLocalization }}
          </button>
        } @else if (!router.lastSuccessfulNavigation()) {
          <button type="button" class="btn btn-primary" (click)="goHome()">
            {{ 'AbpUi::GoHomePage' | abpLocalization }}
          </button>
        }
      </div>
    </dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ErrorDialogComponent {
  readonly #localization = inject(LocalizationService);
  readonly #location = inject(Location);
  readonly #screen = inject(HTTP_ERROR_CONFIG).errorScreen;
  protected readonly auth = inject(AuthService);
  protected readonly router = inject(Router);

  readonly message = input.required<ErrorMessage>();
  readonly close = input.required<() => void>();

  protected readonly title = computed(() => this.#localization.instant(this.message().title));
  protected readonly details = computed(() => this.#localization.instant(this.message().details));

  readonly #usesScreen = computed(() => {
    const view = this.message().view as ErrorScreenErrorCodes | undefined;
    return (
      !!this.#screen && view !== undefined && this.#screen.forWhichErrors?.includes(view) !== false
    );
  });
  protected readonly closable = computed(
    () => !(this.#usesScreen() && this.#screen?.hideCloseIcon),
  );
  protected readonly key = computed(() =>
    this.#usesScreen() ? SCREEN_KEY : `Theme.Error${this.message().view}Component`,
  );

  constructor() {
    if (!this.#screen) return;
    inject(ReplaceableComponentsService).addDefault({
      key: SCREEN_KEY,
      component: this.#screen.component,
    });
  }

  protected signIn(): void {
    this.auth.navigateToLogin({ returnUrl: this.#location.path(true) || '/' });
    this.close()();
  }

  protected goHome(): void {
    // After a refused first page the router believes that it is at home already.
    void this.router.navigateByUrl('/', { onSameUrlNavigation: 'reload' });
    this.close()();
  }
}

const SCREEN_KEY = 'Theme.ErrorScreenComponent';
