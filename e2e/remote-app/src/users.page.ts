import { Component, inject, viewChild } from '@angular/core';
import {
  ExtensibleModalComponent,
  ExtensibleModule,
  provideExtensiblePage,
} from '@pergola/components/extensible';
import { PageComponent } from '@pergola/components/page';
import { ListService, PagedResultDto, RestService } from '@pergola/core';
import { Observable } from 'rxjs';

const url = '/api/identity/users';
const userName = { type: 'string', name: 'userName', displayName: 'Login name' } as const;

/** Has one column and one field of its own; the server's `objectExtensions` give the rest. */
@Component({
  imports: [ExtensibleModule, PageComponent],
  providers: [
    ListService,
    provideExtensiblePage<object>('Users', {
      entity: { module: 'Identity', name: 'User' },
      entityProps: [userName],
      formProps: [userName],
      entityActions: [
        { text: 'Edit', action: (d) => d.getInjected(UsersPage).modal().open(d.record) },
      ],
      toolbarActions: [{ text: 'New', action: (d) => d.getInjected(UsersPage).modal().open() }],
    }),
  ],
  template: `
    <abp-page title="Users" [toolbar]="list.items()"
      ><abp-extensible-table [list]="list"
    /></abp-page>
    <abp-extensible-modal createTitle="New" [save]="save" />
  `,
})
export class UsersPage {
  private readonly rest = inject(RestService);
  protected readonly list = inject(ListService);
  protected readonly save = (body: object): Observable<unknown> =>
    this.rest.request({ method: 'PUT', url, body });

  readonly modal = viewChild.required(ExtensibleModalComponent);

  constructor() {
    this.list.hookToQuery(() =>
      this.rest.request<void, PagedResultDto<object>>({ method: 'GET', url }),
    );
  }
}
