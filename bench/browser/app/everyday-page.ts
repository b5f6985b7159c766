import { Component, NgZone, inject, signal } from '@angular/core';
import { FormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import {
  ButtonComponent,
  ConfirmationService,
  ListService,
  LocalizationPipe,
  ModalCloseDirective,
  ModalComponent,
  NgxDatatableDefaultDirective,
  NgxDatatableListDirective,
  NgxDatatableModule,
  PageComponent,
  RestService,
  ToasterService,
} from 'everyday';

interface Book {
  id: number;
  title: string;
}

interface Books {
  items: Book[];
  totalCount: number;
}

/** A list from the server, a modal with a reactive form, a confirmation and a toast. */
@Component({
  imports: [
    ButtonComponent,
    LocalizationPipe,
    ModalCloseDirective,
    ModalComponent,
    NgxDatatableDefaultDirective,
    NgxDatatableListDirective,
    NgxDatatableModule,
    PageComponent,
    ReactiveFormsModule,
  ],
  providers: [ListService],
  templateUrl: './everyday-page.html',
})
export class EverydayPage {
  private readonly confirmation = inject(ConfirmationService);
  private readonly rest = inject(RestService);
  private readonly toaster = inject(ToasterService);

  protected readonly list = inject(ListService);
  protected readonly books = signal<Books>({ items: [], totalCount: 0 });
  protected readonly pageSize = signal(10);
  protected readonly editing = signal(false);
  protected readonly form = inject(FormBuilder).group({
    title: ['', [Validators.required, Validators.maxLength(128)]],
    price: [0, Validators.min(0)],
  });

  constructor() {
    this.list
      .hookToQuery((params) =>
        this.rest.request<void, Books>({ method: 'GET', url: '/api/books', params }),
      )
      .subscribe(({ items = [], totalCount = 0 }) => this.books.set({ items, totalCount }));

    const zone = inject(NgZone);
    const takeRows = (count: number) =>
      zone.run(() => {
        this.pageSize.set(count);
        this.list.maxResultCount = count;
      });
    Object.assign(window, { bench: { takeRows } });
  }

  protected save(): void {
    if (this.form.invalid) return;
    this.editing.set(false);
    this.toaster.success('Bench::Saved');
  }

  protected delete(book: Book): void {
    this.confirmation.warn(book.title, 'Bench::Sure').subscribe((status) => {
      if (status === 'confirm') this.toaster.success('Bench::Deleted');
    });
  }
}
