import { Component, inject, viewChild } from '@angular/core';
import {
  ExtensibleModalComponent,
  ExtensibleTableComponent,
  provideExtensiblePage,
} from '@pergola/components/extensible';
import { PageToolbarComponent } from '@pergola/components/page';
import { AbpValidators, ListService } from '@pergola/core';
import { ConfirmationService } from '@pergola/theme-shared';
import { Observable } from 'rxjs';
import { CATEGORIES, Product, Products } from './products';

const required = () => [AbpValidators.required()];

@Component({
  selector: 'app-products-example',
  imports: [ExtensibleModalComponent, ExtensibleTableComponent, PageToolbarComponent],
  providers: [
    ListService,
    provideExtensiblePage<Product>('Sample.Products', {
      entityProps: [
        { type: 'string', name: 'name', displayName: 'Name', sortable: true, columnWidth: 200 },
        { type: 'enum', name: 'category', displayName: 'Category', enumList: CATEGORIES },
        { type: 'date', name: 'released', displayName: 'Released', sortable: true },
        {
          type: 'number',
          name: 'price',
          displayName: 'Price',
          sortable: true,
          numberFormat: { minimumFractionDigits: 2 },
        },
      ],
      formProps: [
        { type: 'string', name: 'name', displayName: 'Name', validators: required },
        { type: 'enum', name: 'category', displayName: 'Category', options: () => CATEGORIES },
        { type: 'date', name: 'released', displayName: 'Released' },
        { type: 'number', name: 'price', displayName: 'Price', validators: required },
      ],
      entityActions: [
        { text: 'AbpUi::Edit', action: (d) => d.getInjected(ProductsExample).edit(d.record) },
        { text: 'AbpUi::Delete', action: (d) => d.getInjected(ProductsExample).delete(d.record) },
      ],
      toolbarActions: [
        { text: 'New product', action: (d) => d.getInjected(ProductsExample).edit() },
      ],
    }),
  ],
  template: `
    <abp-extensible-table searchable [list]="list">
      <abp-page-toolbar class="ms-auto" [record]="list.items()" />
    </abp-extensible-table>
    <abp-extensible-modal
      createTitle="New product"
      [save]="save"
      (saved)="list.getWithoutPageReset()"
    />
  `,
})
export class ProductsExample {
  private readonly products = inject(Products);
  private readonly confirmation = inject(ConfirmationService);
  private readonly modal = viewChild.required(ExtensibleModalComponent);
  protected readonly list = inject(ListService);
  protected readonly save = (product: Product): Observable<unknown> => this.products.save(product);

  constructor() {
    this.list.hookToQuery((query) => this.products.list(query));
  }

  edit(product?: Product): void {
    this.modal().open(product);
  }

  delete({ id, name }: Product): void {
    this.confirmation
      .confirmDelete(name)
      .subscribe(() => this.products.delete(id).subscribe(this.list.getWithoutPageReset));
  }
}
