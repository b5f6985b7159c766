import { Component, inject } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { ReplaceableComponentsService } from '@pergola/core';
import { eThemeComponents } from '@pergola/theme-shared';

@Component({
  selector: 'app-own-logo',
  template: `<strong><i class="fas fa-seedling" aria-hidden="true"></i> Own logo</strong>`,
})
class OwnLogo {}

@Component({
  selector: 'app-own-layout',
  imports: [RouterOutlet],
  template: `<main class="container py-4"><router-outlet /></main>`,
})
class OwnLayout {}

@Component({
  selector: 'app-replacement-example',
  template: `
    <label class="form-label" for="note">Type here, then replace the layout</label>
    <input id="note" class="form-control mb-3" />
    <div class="example-row">
      <button class="btn btn-primary" (click)="replaceLogo()">Replace the logo</button>
      <button class="btn btn-primary" (click)="replaceLayout()">Replace the layout</button>
      <button class="btn btn-outline-secondary" (click)="restore()">Restore</button>
    </div>
  `,
})
export class ReplacementExample {
  private readonly components = inject(ReplaceableComponentsService);

  replaceLogo(): void {
    this.components.add({ key: eThemeComponents.Logo, component: OwnLogo });
  }

  replaceLayout(): void {
    this.components.add({ key: eThemeComponents.ApplicationLayout, component: OwnLayout });
  }

  restore(): void {
    this.components.remove(eThemeComponents.Logo);
    this.components.remove(eThemeComponents.ApplicationLayout);
  }
}
