import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';

/** Plain Bootstrap markup, which knows nothing of the branding. */
@Component({
  selector: 'app-theme-preview',
  imports: [RouterLink],
  template: `
    <div class="row g-4" lang="en" dir="ltr">
      <div class="col-md-6">
        <label class="form-label" for="preview-name">Project name</label>
        <input id="preview-name" class="form-control mb-3" value="Garden pavilion" />
        <label class="form-check form-switch">
          <input class="form-check-input" type="checkbox" role="switch" checked />
          Send a weekly summary
        </label>
        <label class="form-check mb-3">
          <input class="form-check-input" type="checkbox" checked />
          Show on the home page
        </label>
        <div class="example-row">
          <button type="button" class="btn btn-primary">Primary</button>
          <button type="button" class="btn btn-outline-primary">Outline</button>
          <button type="button" class="btn btn-outline-secondary">Neutral</button>
        </div>
      </div>
      <div class="col-md-6">
        <div class="alert alert-primary">
          A subtle shade, with <a class="alert-link" routerLink="/">a link</a>.
        </div>
        <table class="table align-middle mb-0">
          <thead>
            <tr>
              <th>Stage</th>
              <th class="w-50">Progress</th>
            </tr>
          </thead>
          <tbody>
            @for (stage of stages; track stage.name) {
              <tr>
                <td>{{ stage.name }}</td>
                <td>
                  <div
                    class="progress"
                    role="progressbar"
                    [style.--bs-progress-height.px]="6"
                    [attr.aria-label]="stage.name"
                    [attr.aria-valuenow]="stage.done"
                  >
                    <div class="progress-bar" [style.inline-size.%]="stage.done"></div>
                  </div>
                </td>
              </tr>
            }
          </tbody>
        </table>
      </div>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ThemePreviewComponent {
  protected readonly stages = [
    { name: 'Posts', done: 100 },
    { name: 'Beams', done: 64 },
    { name: 'Slats', done: 22 },
  ];
}
