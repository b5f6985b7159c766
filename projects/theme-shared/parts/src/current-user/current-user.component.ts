import { Component, computed, inject } from '@angular/core';
import { AuthService, ConfigStateService, LocalizationPipe } from '@pergola/core';
import {
  DropdownDirective,
  MenuItemComponent,
  NavItemComponent,
  PopupDirective,
  UserMenuService,
} from '@pergola/theme-shared/shell';

/** The user menu, or a sign-in button for an anonymous visitor. */
@Component({
  selector: 'abp-current-user',
  imports: [
    DropdownDirective,
    LocalizationPipe,
    MenuItemComponent,
    NavItemComponent,
    PopupDirective,
  ],
  templateUrl: './current-user.component.html',
  // Not OnPush: an app's component inside may rely on being checked whenever the app is.
})
export class CurrentUserComponent {
  readonly #config = inject(ConfigStateService);

  protected readonly auth = inject(AuthService);
  protected readonly menu = inject(UserMenuService);
  protected readonly user = this.#config.currentUser;
  protected readonly tenant = computed(() => this.#config.getOne('currentTenant').name);

  /** The app's `AuthService` decides, unless it is a stand-in that does not say. */
  protected isSignedIn(): boolean {
    const { isAuthenticated } = this.user();
    return this.auth.isAuthenticated ?? isAuthenticated;
  }

  /** Typing in a contributed field is no choice of an item. */
  protected isChoice({ target }: Event): boolean {
    return !!(target as Element).closest('a, button');
  }
}
