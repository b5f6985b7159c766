import { Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';

/** The page alone. */
@Component({
  selector: 'abp-layout-empty',
  imports: [RouterOutlet],
  template: '<main id="abp-main" tabindex="-1"><router-outlet /></main>',
  // Not OnPush: the page inside may rely on being checked whenever the app is.
})
export class EmptyLayoutComponent {}
