import { Component, inject, signal } from '@angular/core';
import { FormField, FormRoot, form, min, required } from '@angular/forms/signals';
import { PageComponent } from '@pergola/components/page';
import { ListService } from '@pergola/core';
import {
  DateInputComponent,
  ModalCloseDirective,
  ModalComponent,
  NgxDatatableDefaultDirective,
  NgxDatatableListDirective,
  NumberInputDirective,
  ToasterService,
  ValidationModule,
} from '@pergola/theme-shared';
import { NgxDatatableModule } from '@swimlane/ngx-datatable';

interface Offer {
  name: string;
  due: string | null;
  price: number | null;
}

const EMPTY: Offer = { name: '', due: null, price: null };

@Component({
  imports: [
    DateInputComponent,
    FormField,
    FormRoot,
    ModalCloseDirective,
    ModalComponent,
    NgxDatatableDefaultDirective,
    NgxDatatableListDirective,
    NgxDatatableModule,
    NumberInputDirective,
    PageComponent,
    ValidationModule,
  ],
  providers: [ListService],
  template: `
    <abp-page title="Offers">
      <button class="btn btn-primary mb-3" (click)="add()">New offer</button>
      <ngx-datatable default [list]="list">
        <ngx-datatable-column name="Name" prop="name" />
        <ngx-datatable-column name="Due" prop="due" [sortable]="false" />
        <ngx-datatable-column name="Price" prop="price" [sortable]="false" />
      </ngx-datatable>
    </abp-page>

    <abp-modal [(visible)]="open">
      <ng-template #abpHeader><h2>New offer</h2></ng-template>
      <ng-template #abpBody>
        <form id="offer" [formRoot]="offer">
          <label class="form-label" for="name">Name</label>
          <input id="name" class="form-control" [formField]="offer.name" />
          <label class="form-label" for="due">Due</label>
          <abp-date-input inputId="due" [formField]="offer.due" />
          <label class="form-label" for="price">Price</label>
          <input id="price" class="form-control" abpNumberInput [formField]="offer.price" />
        </form>
      </ng-template>
      <ng-template #abpFooter>
        <button class="btn btn-outline-secondary" abpClose>Cancel</button>
        <button class="btn btn-primary" form="offer">Save</button>
      </ng-template>
    </abp-modal>
  `,
})
export class OffersPage {
  private readonly toaster = inject(ToasterService);
  private readonly model = signal(EMPTY);
  private readonly offers = Array.from({ length: 25 }, (_, index): Offer => ({
    name: `Sample offer ${index + 10}`,
    due: '2026-03-14',
    price: index + 1,
  }));

  readonly list = inject(ListService);
  readonly open = signal(false);
  readonly offer = form(
    this.model,
    (offer) => {
      required(offer.name);
      required(offer.due);
      min(offer.price, 1);
    },
    { submission: { action: async () => this.save() } },
  );

  constructor() {
    this.list.hookToQuery(async ({ sorting, skipCount, maxResultCount }) => {
      const rows = sorting === 'name desc' ? [...this.offers].reverse() : this.offers;
      return { items: rows.slice(skipCount, skipCount + maxResultCount), totalCount: rows.length };
    });
  }

  add() {
    this.offer().reset(EMPTY);
    this.open.set(true);
  }

  private save() {
    this.offers.push(this.model());
    this.open.set(false);
    this.toaster.success('The offer is saved');
    this.list.get();
  }
}
