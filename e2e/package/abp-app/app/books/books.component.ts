import { ExtensibleModule } from '@abp/ng.components/extensible';
import { PageModule } from '@abp/ng.components/page';
import { ListService, LocalizationPipe, PermissionDirective } from '@abp/ng.core';
import {
  Confirmation,
  ConfirmationService,
  ThemeSharedModule,
  ToasterService,
} from '@abp/ng.theme.shared';
import { Component, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { BookDto, BookService } from './book.service';

@Component({
  selector: 'app-books',
  imports: [ExtensibleModule, LocalizationPipe, PageModule, PermissionDirective, ThemeSharedModule],
  providers: [ListService],
  template: `
    <abp-page [title]="'::Books' | abpLocalization">
      <button *abpPermission="'BookStore.Books.Create'" class="btn btn-primary">New</button>
      <ngx-datatable
        default
        [rows]="books()?.items ?? []"
        [count]="books()?.totalCount ?? 0"
        [list]="list"
      >
        <ngx-datatable-column name="Name" prop="name" />
        <ngx-datatable-column name="Actions" [sortable]="false">
          <ng-template ngx-datatable-cell-template let-row="row">
            <button class="btn btn-sm btn-primary" (click)="lend(row)">Lend</button>
          </ng-template>
        </ngx-datatable-column>
      </ngx-datatable>
    </abp-page>
  `,
})
export class BooksComponent {
  private readonly service = inject(BookService);
  private readonly confirmation = inject(ConfirmationService);
  private readonly toaster = inject(ToasterService);

  readonly list = inject(ListService);
  readonly books = toSignal(this.list.hookToQuery((query) => this.service.getList(query)));

  lend(book: BookDto): void {
    this.confirmation.warn(`Lend ${book.name}?`, 'AbpUi::AreYouSure').subscribe((status) => {
      if (status === Confirmation.Status.confirm) this.toaster.success(`${book.name} is lent.`);
    });
  }
}
