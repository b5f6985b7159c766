import { Component, input } from '@angular/core';
import { PageComponent } from '@pergola/components/page';
import { ToolbarAction, provideExtensiblePage } from '@pergola/components/extensible';
import { PageAlertService } from '@pergola/theme-shared';

const archive = new ToolbarAction<string[]>({
  text: 'Archive',
  icon: 'fas fa-box-archive',
  action: ({ record, getInjected }) =>
    getInjected(PageAlertService).show({
      type: 'success',
      message: 'The toolbar action got “{0}”.',
      messageLocalizationParams: record,
    }),
});

@Component({
  selector: 'app-record',
  imports: [PageComponent],
  providers: provideExtensiblePage('Sample.Record', { toolbarActions: [archive] }),
  template: `
    <abp-page title="Sample record" [breadcrumbText]="id()" [toolbar]="[id()]">
      <p class="card card-body">This page names its own last crumb, and has a toolbar action.</p>
    </abp-page>
  `,
})
export class RecordPage {
  readonly id = input.required<string>();
}
