import { Component, input, signal } from '@angular/core';
import { ReplaceableTemplateDirective } from '@pergola/core';
import { eIdentityComponents } from '../identity-components';
import { PermissionManagementComponent } from './permission-management.component';

/** Opens the permission dialog, or its replacement, for one user or role at a time. */
@Component({
  selector: 'abp-permission-dialog',
  imports: [PermissionManagementComponent, ReplaceableTemplateDirective],
  template: `
    @if (holder(); as holder) {
      <abp-permission-management
        *abpReplaceableTemplate="{
          componentKey,
          inputs: {
            providerName: { value: providerName() },
            providerKey: { value: holder.key },
            entityDisplayName: { value: holder.name },
            visible: { value: visible(), twoWay: true },
          },
          outputs: { visibleChange: visible.set },
        }"
        [providerName]="providerName()"
        [providerKey]="holder.key"
        [entityDisplayName]="holder.name"
        [(visible)]="visible"
      />
    }
  `,
})
export class PermissionDialogComponent {
  readonly providerName = input.required<string>();

  protected readonly componentKey = eIdentityComponents.PermissionManagement;
  protected readonly holder = signal<{ key: string; name?: string } | null>(null);
  protected readonly visible = signal(false);

  open(key: string, name?: string): void {
    this.holder.set({ key, name });
    this.visible.set(true);
  }
}
