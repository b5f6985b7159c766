// A small app in the example theme of docs/own-theme.md. It has no Bootstrap.
import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Routes, provideRouter } from '@angular/router';
import { PageComponent } from '@pergola/components/page';
import { DynamicLayoutComponent, provideAbpCore, withOptions } from '@pergola/core';
import { provideBranding } from '@pergola/theme-shared/branding';
import { provideCommandPalette } from '@pergola/theme-shared/command-palette';
import { providePaperTheme } from './paper/provide-paper-theme';

@Component({
  imports: [PageComponent],
  template: '<abp-page title="Notes"><p>This page knows nothing of its theme.</p></abp-page>',
})
class Notes {}

@Component({
  selector: 'app-root',
  imports: [DynamicLayoutComponent],
  template: '<abp-dynamic-layout />',
})
class App {}

const archive = { name: 'Archive', children: [{ name: 'Last year', path: 'last-year' }] };
const routes: Routes = [
  { path: '', component: Notes, data: { routes: { name: 'Notes' } } },
  { path: 'archive', children: [{ path: '**', component: Notes }], data: { routes: archive } },
];

void bootstrapApplication(App, {
  providers: [
    provideRouter(routes),
    provideAbpCore(
      withOptions({
        environment: { application: { name: 'Paper' } },
        configuration: { currentUser: { userName: 'reader' }, languages: ['en', 'ar'] },
      }),
    ),
    providePaperTheme(),
    provideBranding({ color: 'sienna' }),
    provideCommandPalette(),
  ],
});
