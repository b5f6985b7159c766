import { Component, inject, viewChild } from '@angular/core';
import {
  ExtensibleModalComponent,
  ExtensibleTableComponent,
  ROW_RECORD,
  provideExtensiblePage,
} from '@pergola/components/extensible';
import { PageComponent } from '@pergola/components/page';
import { AbpValidators, ListService, LocalizationPipe } from '@pergola/core';
import { ConfirmationService } from '@pergola/theme-shared';
import { Observable, switchMap } from 'rxjs';
import { AttachmentsComponent } from './attachments.component';
import { MONEY, Order, OrdersService, STATUSES } from './orders.service';
import { StatusBadgeComponent } from './status-badge.component';

const required = () => [AbpValidators.required()];

@Component({
  imports: [StatusBadgeComponent],
  template: '<app-status-badge [status]="order.status" />',
})
class StatusCell {
  protected readonly order = inject(ROW_RECORD) as Order;
}

@Component({
  selector: 'app-orders',
  imports: [
    AttachmentsComponent,
    ExtensibleModalComponent,
    ExtensibleTableComponent,
    LocalizationPipe,
    PageComponent,
  ],
  providers: [
    ListService,
    provideExtensiblePage<Order>('Orders', {
      entity: { module: 'Orders', name: 'Order', resource: 'Orders' },
      entityProps: [
        {
          type: 'string',
          name: 'customerName',
          displayName: '::Customer',
          sortable: true,
          columnWidth: 190,
        },
        {
          type: 'string',
          name: 'product',
          displayName: '::Product',
          sortable: true,
          columnWidth: 170,
        },
        {
          type: 'date',
          name: 'orderDate',
          displayName: '::Date',
          sortable: true,
          columnWidth: 115,
        },
        {
          type: 'number',
          name: 'total',
          displayName: '::Total',
          sortable: true,
          columnWidth: 115,
          numberFormat: MONEY,
        },
        {
          type: 'enum',
          name: 'status',
          displayName: '::Status',
          sortable: true,
          columnWidth: 115,
          component: StatusCell,
        },
      ],
      formProps: [
        { type: 'string', name: 'customerName', displayName: '::Customer', validators: required },
        { type: 'string', name: 'product', displayName: '::Product', validators: required },
        {
          type: 'number',
          name: 'quantity',
          displayName: '::Quantity',
          className: 'col-sm-6',
          defaultValue: 1,
          validators: required,
        },
        {
          type: 'number',
          name: 'unitPrice',
          displayName: '::UnitPrice',
          className: 'col-sm-6',
          validators: required,
        },
        {
          type: 'date',
          name: 'orderDate',
          displayName: '::Date',
          className: 'col-sm-6',
          validators: required,
        },
        {
          type: 'enum',
          name: 'status',
          displayName: '::Status',
          className: 'col-sm-6',
          defaultValue: 0,
          options: () => STATUSES,
          validators: required,
        },
        { type: 'text', name: 'notes', displayName: '::Notes' },
      ],
      entityActions: [
        {
          text: 'AbpUi::Edit',
          icon: 'fas fa-pen',
          permission: 'Orders.Update',
          action: (d) => d.getInjected(OrdersPage).editor().open(d.record),
        },
        {
          text: '::Attachments',
          icon: 'fas fa-paperclip',
          action: (d) => d.getInjected(OrdersPage).files().open(d.record),
        },
        {
          text: 'AbpUi::Delete',
          icon: 'fas fa-trash-can',
          permission: 'Orders.Delete',
          action: (d) => d.getInjected(OrdersPage).delete(d.record),
        },
      ],
      toolbarActions: [
        {
          text: '::NewOrder',
          icon: 'fas fa-plus',
          permission: 'Orders.Create',
          action: (d) => d.getInjected(OrdersPage).editor().open(),
        },
      ],
    }),
  ],
  template: `
    <abp-page [title]="'::Orders' | abpLocalization" [toolbar]="list.items()">
      <abp-extensible-table searchable [list]="list">
        <select
          #status
          class="form-select w-auto"
          [attr.aria-label]="'::Status' | abpLocalization"
          (change)="list.setFilters({ status: status.value })"
        >
          <option value="">{{ '::AnyStatus' | abpLocalization }}</option>
          @for (option of statuses; track option.value) {
            <option [value]="option.value" [selected]="list.filters().status === '' + option.value">
              {{ option.key | abpLocalization }}
            </option>
          }
        </select>
      </abp-extensible-table>
    </abp-page>
    <abp-extensible-modal
      createTitle="::NewOrder"
      [save]="save"
      (saved)="list.getWithoutPageReset()"
    />
    <app-attachments />
  `,
})
export class OrdersPage {
  private readonly orders = inject(OrdersService);
  private readonly confirmation = inject(ConfirmationService);
  protected readonly list = inject(ListService<{ status?: string }, Order>);
  protected readonly statuses = STATUSES;
  protected readonly save = (order: Order): Observable<Order> => this.orders.save(order);

  readonly editor = viewChild.required(ExtensibleModalComponent);
  readonly files = viewChild.required(AttachmentsComponent);

  constructor() {
    this.list.sortKey = 'orderDate';
    this.list.sortOrder = 'desc';
    this.list.syncWithUrl({ filters: { status: String } });
    this.list.hookToQuery((query) => this.orders.list(query));
  }

  delete({ id, customerName, product }: Order): void {
    this.confirmation
      .confirmDelete(`${customerName}: ${product}`)
      .pipe(switchMap(() => this.orders.delete(id)))
      .subscribe(this.list.getWithoutPageReset);
  }
}
