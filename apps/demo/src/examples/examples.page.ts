import { NgComponentOutlet } from '@angular/common';
import { Component, Type, inject, input } from '@angular/core';
import { Route } from '@angular/router';
import { PageComponent } from '@pergola/components/page';
import { LocalizationPipe, RoutesService } from '@pergola/core';
import { SourceComponent } from './source.component';

/** A live component, and the file that defines it. */
export interface Example {
  title: string;
  note: string;
  component: Type<unknown>;
  source: string;
  /** Puts the code below the component instead of beside it. */
  wide?: boolean;
}

/** A route to a page of examples, titled by its menu item. */
export function examplesRoute(path: string, ...examples: Example[]): Route {
  return { path, component: ExamplesPage, data: { examples } };
}

@Component({
  selector: 'app-examples',
  imports: [LocalizationPipe, NgComponentOutlet, PageComponent, SourceComponent],
  template: `
    <abp-page [title]="item()?.name | abpLocalization">
      @for (example of examples(); track example.title) {
        <section class="card example" [class.example-wide]="example.wide">
          <div class="card-body">
            <div lang="en" dir="ltr" class="example-text">
              <h2>{{ example.title }}</h2>
              <p class="text-body-secondary">{{ example.note }}</p>
            </div>
            <div class="example-live"><ng-container *ngComponentOutlet="example.component" /></div>
          </div>
          <app-source [name]="example.title" [source]="example.source" />
        </section>
      }
    </abp-page>
  `,
})
class ExamplesPage {
  readonly examples = input.required<Example[]>();

  protected readonly item = inject(RoutesService).activeItem;
}
