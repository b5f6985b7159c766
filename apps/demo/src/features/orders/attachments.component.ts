import { Component, inject, signal } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { AbpNumberPipe, LocalizationPipe, PermissionDirective } from '@pergola/core';
import { ConfirmationService, ModalComponent } from '@pergola/theme-shared';
import { EMPTY, Observable, catchError, concat, finalize } from 'rxjs';
import { Attachment, Order, OrdersService } from './orders.service';

/** Lists, uploads and deletes the files of an order. */
@Component({
  selector: 'app-attachments',
  imports: [AbpNumberPipe, LocalizationPipe, ModalComponent, PermissionDirective],
  template: `
    <abp-modal [(visible)]="visible" [busy]="busy()">
      <ng-template #abpHeader
        ><h2>{{ '::Attachments' | abpLocalization }}</h2></ng-template
      >
      <ng-template #abpBody>
        <ul class="list-group mb-3">
          @for (file of files.hasValue() ? files.value().items : []; track file.id) {
            <li class="list-group-item d-flex align-items-center gap-3">
              <a
                class="me-auto text-break"
                download
                [href]="orders.attachmentsUrl(id()) + '/' + file.id"
                >{{ file.fileName }}</a
              >
              <small class="text-body-secondary text-nowrap">
                {{
                  file.size / 1000
                    | abpNumber: { style: 'unit', unit: 'kilobyte', maximumFractionDigits: 1 }
                }}
              </small>
              <button
                *abpPermission="'Orders.Update'"
                class="btn btn-sm btn-outline-secondary"
                (click)="remove(file)"
              >
                {{ 'AbpUi::Delete' | abpLocalization }}
              </button>
            </li>
          } @empty {
            <li class="list-group-item text-body-secondary">
              {{
                (files.isLoading() ? 'AbpUi::LoadingWithThreeDot' : '::NoAttachments')
                  | abpLocalization
              }}
            </li>
          }
        </ul>
        <ng-container *abpPermission="'Orders.Update'">
          <label class="form-label" for="upload">{{ '::Upload' | abpLocalization }}</label>
          <input
            #picker
            id="upload"
            type="file"
            class="form-control"
            multiple
            (change)="upload(picker)"
          />
        </ng-container>
      </ng-template>
    </abp-modal>
  `,
})
export class AttachmentsComponent {
  private readonly confirmation = inject(ConfirmationService);
  protected readonly orders = inject(OrdersService);
  protected readonly id = signal('');
  protected readonly visible = signal(false);
  protected readonly busy = signal(false);
  protected readonly files = rxResource({
    params: () => this.id() || undefined,
    stream: ({ params }) => this.orders.attachments(params),
  });

  open(order: Order): void {
    this.id.set(order.id);
    this.files.reload();
    this.visible.set(true);
  }

  protected upload(picker: HTMLInputElement): void {
    this.run(
      concat(...[...(picker.files ?? [])].map((file) => this.orders.attach(this.id(), file))),
    );
    picker.value = '';
  }

  protected remove(file: Attachment): void {
    this.confirmation
      .confirmDelete(file.fileName)
      .subscribe(() => this.run(this.orders.detach(this.id(), file.id)));
  }

  private run(change: Observable<unknown>): void {
    this.busy.set(true);
    const done = () => {
      this.busy.set(false);
      this.files.reload();
    };
    // RestService has shown a failure already.
    change
      .pipe(
        catchError(() => EMPTY),
        finalize(done),
      )
      .subscribe();
  }
}
