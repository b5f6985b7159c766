import {
  Directive,
  TemplateRef,
  ViewContainerRef,
  computed,
  effect,
  inject,
  input,
  untracked,
} from '@angular/core';
import { PermissionService } from './permission.service';

/** `<button *abpPermission="'Shop.Orders.Create'">` renders while the expression is granted. */
@Directive({ selector: '[abpPermission]' })
export class PermissionDirective {
  readonly abpPermission = input<string | null | undefined>();

  constructor() {
    const permissions = inject(PermissionService);
    const template = inject(TemplateRef);
    const container = inject(ViewContainerRef);
    const granted = computed(() => permissions.getGrantedPolicy(this.abpPermission()));
    effect(() => {
      const show = granted();
      untracked(() => (show ? container.createEmbeddedView(template) : container.clear()));
    });
  }
}
