import { Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';

/** Only a `<router-outlet>`, for routes that need a component but show just their children. */
@Component({
  selector: 'abp-router-outlet',
  imports: [RouterOutlet],
  template: '<router-outlet />',
  // Not OnPush: the page inside may rely on being checked whenever the app is.
})
export class RouterOutletComponent {}
