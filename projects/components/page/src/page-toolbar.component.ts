import { Component, Injector, inject, input } from '@angular/core';
import {
  EXTENSIONS_ACTION_CALLBACK,
  EXTENSIONS_ACTION_DATA,
  ToolbarComponent,
} from '@pergola/components/contributions';
import { LocalizationPipe, ɵOutletDirective } from '@pergola/core';
import { injectToolbar } from './toolbar-actions';

/** The actions that a page and its contributors have put in its toolbar. */
@Component({
  selector: 'abp-page-toolbar',
  imports: [LocalizationPipe, ɵOutletDirective],
  template: `
    @for (item of toolbar.visible(); track item) {
      @if (item.text === undefined) {
        <ng-container *abpOutlet="item.component; injector: injectorFor(item)" />
      } @else {
        <button
          type="button"
          [attr.class]="item.btnClass ?? 'btn btn-primary'"
          (click)="item.action(toolbar.data)"
        >
          @if (item.icon) {
            <i [attr.class]="item.icon" aria-hidden="true"></i>
          }
          {{ item.text | abpLocalization }}
        </button>
      }
    }
  `,
  // Not OnPush: an app's component inside may rely on being checked whenever the app is.
})
export class PageToolbarComponent {
  readonly #injector = inject(Injector);
  readonly #injectors = new WeakMap<ToolbarComponent, Injector>();

  /** The page's data, which each action gets. */
  readonly record = input<unknown>();

  protected readonly toolbar = injectToolbar(this.record);

  protected injectorFor(item: ToolbarComponent): Injector {
    const { data } = this.toolbar;
    const injector =
      this.#injectors.get(item) ??
      Injector.create({
        parent: this.#injector,
        providers: [
          { provide: EXTENSIONS_ACTION_DATA, useValue: data },
          { provide: EXTENSIONS_ACTION_CALLBACK, useValue: () => item.action?.(data) },
        ],
      });
    this.#injectors.set(item, injector);
    return injector;
  }
}
