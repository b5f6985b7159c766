import { Component, signal } from '@angular/core';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import {
  ButtonComponent,
  ModalCloseDirective,
  ModalComponent,
  ValidationModule,
} from '@pergola/theme-shared';

@Component({
  selector: 'app-modal-example',
  imports: [ButtonComponent, ModalCloseDirective, ModalComponent, ValidationModule],
  template: `
    <button class="btn btn-primary" (click)="form.reset(); open.set(true)">Write a note</button>

    <abp-modal [(visible)]="open" [busy]="busy()">
      <ng-template #abpHeader><h2>New note</h2></ng-template>
      <ng-template #abpBody>
        <form id="note-form" [formGroup]="form" (ngSubmit)="save()">
          <label class="form-label" for="note">Note</label>
          <input id="note" class="form-control" formControlName="note" />
        </form>
      </ng-template>
      <ng-template #abpFooter>
        <button class="btn btn-link me-auto" (click)="help.set(true)">Help</button>
        <button class="btn btn-outline-secondary" abpClose>Cancel</button>
        <abp-button buttonType="submit" formName="note-form">Save</abp-button>
      </ng-template>
    </abp-modal>

    <abp-modal [(visible)]="help" [options]="{ size: 'sm' }">
      <ng-template #abpHeader><h2>Help</h2></ng-template>
      <ng-template #abpBody>Escape closes only the modal on top.</ng-template>
    </abp-modal>
  `,
})
export class ModalExample {
  protected readonly open = signal(false);
  protected readonly help = signal(false);
  protected readonly busy = signal(false);
  protected readonly form = new FormGroup({ note: new FormControl('', Validators.required) });

  async save(): Promise<void> {
    if (this.form.invalid) return;
    this.busy.set(true);
    await new Promise((saved) => setTimeout(saved, 1000));
    this.busy.set(false);
    this.open.set(false);
  }
}
