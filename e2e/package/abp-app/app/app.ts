import { Component } from '@angular/core';
import { DynamicLayoutComponent } from '@abp/ng.core';
import { InternetConnectionStatusComponent, LoaderBarComponent } from '@abp/ng.theme.shared';

@Component({
  selector: 'app-root',
  imports: [DynamicLayoutComponent, InternetConnectionStatusComponent, LoaderBarComponent],
  template: `
    <abp-loader-bar />
    <abp-dynamic-layout />
    <abp-internet-status />
  `,
})
export class App {}
