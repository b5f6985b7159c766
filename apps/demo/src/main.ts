import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { DynamicLayoutComponent } from '@pergola/core';
import { LoaderBarComponent } from '@pergola/theme-shared';
import { appConfig } from './app.config';

@Component({
  selector: 'app-root',
  imports: [DynamicLayoutComponent, LoaderBarComponent],
  template: '<abp-loader-bar /><abp-dynamic-layout />',
})
class App {}

bootstrapApplication(App, appConfig).catch((error: unknown) => console.error(error));
