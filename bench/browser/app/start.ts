import { ApplicationRef, Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Routes, provideRouter } from '@angular/router';
import { DynamicLayoutComponent, LoaderBarComponent, PageComponent, provideShell } from 'shell';

@Component({ imports: [PageComponent], template: '<abp-page title="Home">Hello.</abp-page>' })
class Home {}

@Component({
  selector: 'app-root',
  imports: [DynamicLayoutComponent, LoaderBarComponent],
  template: '<abp-loader-bar /><abp-dynamic-layout />',
})
class App {}

/** Starts the app on whichever shell the build's `tsconfig.json` names. */
export function start(routes: Routes = [], home: object = {}): Promise<ApplicationRef> {
  const menuItem = { path: '/', name: 'Bench::Home', layout: 'application', ...home };
  return bootstrapApplication(App, {
    providers: [
      provideRouter([
        { path: '', pathMatch: 'full', component: Home, data: { routes: menuItem } },
        ...routes,
      ]),
      provideShell({
        production: true,
        application: { name: 'Bench' },
        apis: { default: { url: location.origin } },
      }),
    ],
  });
}
