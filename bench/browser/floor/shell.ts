// What any shell needs of Angular: the router and HttpClient, and one request at start-up.
import { HttpClient, provideHttpClient } from '@angular/common/http';
import {
  Component,
  EnvironmentProviders,
  inject,
  input,
  provideAppInitializer,
} from '@angular/core';
import { RouterOutlet } from '@angular/router';

@Component({ selector: 'abp-page', template: '<h1>{{ title() }}</h1><ng-content />' })
export class PageComponent {
  readonly title = input('');
}

@Component({
  selector: 'abp-dynamic-layout',
  imports: [RouterOutlet],
  template: '<router-outlet />',
})
export class DynamicLayoutComponent {}

@Component({ selector: 'abp-loader-bar', template: '' })
export class LoaderBarComponent {}

export function provideShell(_environment: object): EnvironmentProviders[] {
  return [
    provideHttpClient(),
    provideAppInitializer(() => inject(HttpClient).get('/api/abp/application-configuration')),
  ];
}
