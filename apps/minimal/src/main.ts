import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { PageComponent } from '@pergola/components/page';
import { DynamicLayoutComponent, provideAbpCore, withOptions } from '@pergola/core';
import { provideThemeBasicConfig } from '@pergola/theme-basic';
import { LoaderBarComponent } from '@pergola/theme-shared';
import { environment } from './environment';

@Component({ imports: [PageComponent], template: '<abp-page title="Home">Hello.</abp-page>' })
class Home {}

@Component({
  selector: 'app-root',
  imports: [DynamicLayoutComponent, LoaderBarComponent],
  template: '<abp-loader-bar /><abp-dynamic-layout />',
})
class App {}

void bootstrapApplication(App, {
  providers: [
    provideRouter([{ path: '', component: Home, data: { routes: { name: 'Home' } } }]),
    provideAbpCore(withOptions({ environment })),
    provideThemeBasicConfig(),
  ],
});
