import { literal } from '../files/syntax';

/** The source of an app's first page. */
export function homePage(prefix: string): string {
  return `import { Component } from '@angular/core';
import { PageComponent } from '@pergola/components/page';

@Component({
  selector: ${literal(`${prefix}-home`)},
  imports: [PageComponent],
  template: \`
    <abp-page title="Welcome" [breadcrumb]="false">
      <p class="text-body-secondary mb-4">Your app runs on Pergola. Here is where to go next.</p>
      <div class="row g-3">
        @for (step of steps; track step.title) {
          <div class="col-lg-4">
            <section class="card card-body h-100">
              <h2 class="h5">
                <i class="fa text-primary me-2" [class]="step.icon" aria-hidden="true"></i>
                {{ step.title }}
              </h2>
              <p class="text-body-secondary">{{ step.text }}</p>
              <code class="mt-auto p-2 rounded bg-body-tertiary text-body">{{ step.code }}</code>
            </section>
          </div>
        }
      </div>
    </abp-page>
  \`,
})
export class HomePage {
  protected readonly steps = [
    {
      icon: 'fa-signs-post',
      title: 'Add a page',
      text: 'Put this in the data of a route, and it appears in the menu and the breadcrumb.',
      code: "routes: { name: 'Orders' }",
    },
    {
      icon: 'fa-palette',
      title: 'Choose your colours',
      text: 'Give any CSS colour to this provider from @pergola/theme-shared/branding.',
      code: 'provideBranding({ color })',
    },
    {
      icon: 'fa-puzzle-piece',
      title: 'Make a part your own',
      text: 'Copy the logo, the menu or a layout into your app. The rest still gets upgrades.',
      code: 'npx pergola eject logo',
    },
  ];
}
`;
}
