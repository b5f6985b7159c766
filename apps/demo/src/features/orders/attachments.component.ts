import { Component, computed, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { FileUploadComponent, UploadedFileInfo } from '@pergola/components/upload';
import { LocalizationPipe, PermissionService } from '@pergola/core';
import { ConfirmationService, ModalComponent } from '@pergola/theme-shared';
import { EMPTY, Observable, Subject, catchError, map, switchMap } from 'rxjs';
import { Attachment, Order, OrdersService } from './orders.service';

/** Lists, uploads and deletes the files of an order. */
@Component({
  selector: 'app-attachments',
  imports: [FileUploadComponent, LocalizationPipe, ModalComponent, ReactiveFormsModule],
  template: `
    <abp-modal [(visible)]="visible">
      <ng-template #abpHeader>
        <h2>{{ '::Attachments' | abpLocalization }}</h2>
      </ng-template>
      <ng-template #abpBody>
        <form>
          @if (canEdit()) {
            <label class="form-label" for="upload">{{ '::Upload' | abpLocalization }}</label>
          } @else if (!files.value.length) {
            <p class="m-0 text-body-secondary">{{ '::NoAttachments' | abpLocalization }}</p>
          }
          <abp-file-upload
            inputId="upload"
            [maxSize]="10 * 1024 * 1024"
            [formControl]="files"
            [url]="url()"
            [readonly]="!canEdit()"
            [fileInfo]="fileInfo"
            [beforeRemove]="delete"
          />
        </form>
      </ng-template>
    </abp-modal>
  `,
})
export class AttachmentsComponent {
  private readonly confirmation = inject(ConfirmationService);
  private readonly permissions = inject(PermissionService);
  private readonly orders = inject(OrdersService);
  private readonly opened = new Subject<string>();
  private readonly id = signal('');

  protected readonly visible = signal(false);
  protected readonly files = new FormControl<Attachment[]>([], { nonNullable: true });
  protected readonly url = computed(() => this.orders.attachmentsUrl(this.id()));
  protected readonly canEdit = computed(() => this.permissions.getGrantedPolicy('Orders.Update'));

  protected readonly fileInfo = ({ id, fileName, size }: Attachment): UploadedFileInfo => ({
    name: fileName,
    size,
    url: `${this.url()}/${id}`,
  });

  protected readonly delete = (file: Attachment): Observable<boolean> =>
    this.confirmation.confirmDelete(file.fileName).pipe(
      switchMap(() => this.orders.detach(this.id(), file.id)),
      map(() => true),
    );

  constructor() {
    this.opened
      .pipe(
        // RestService shows a failure.
        switchMap((id) => this.orders.attachments(id).pipe(catchError(() => EMPTY))),
        takeUntilDestroyed(),
      )
      .subscribe(({ items = [] }) => {
        this.files.reset(items);
        this.visible.set(true);
      });
    // A file is saved as it arrives, so closing asks only while one has not.
    this.files.statusChanges
      .pipe(takeUntilDestroyed())
      .subscribe((status) => status === 'VALID' && this.files.markAsPristine());
  }

  open(order: Order): void {
    this.id.set(order.id);
    this.opened.next(order.id);
  }
}
