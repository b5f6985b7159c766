import {
  Directive,
  Injector,
  TemplateRef,
  Type,
  ViewContainerRef,
  effect,
  inject,
  input,
  untracked,
} from '@angular/core';

/**
 * Renders a component or a template. It does what the shell needs of `NgComponentOutlet` and
 * `NgTemplateOutlet`, which would weigh on the first load of every app.
 */
@Directive({ selector: '[abpOutlet]' })
export class OutletDirective {
  /** What to render. */
  readonly abpOutlet = input.required<Type<unknown> | TemplateRef<unknown>>();
  /** A component's injector. A new one creates the component anew. */
  readonly abpOutletInjector = input<Injector>();
  /** A component's inputs. New ones create the component anew too. */
  readonly abpOutletInputs = input<Record<string, unknown>>({});
  /** A template's implicit value. A new one updates the view in place. */
  readonly abpOutletValue = input<unknown>();

  constructor() {
    const container = inject(ViewContainerRef);
    const value = this.abpOutletValue;
    const context = {
      get $implicit() {
        return value();
      },
    };
    effect(() => {
      const content = this.abpOutlet();
      const injector = this.abpOutletInjector();
      const inputs = Object.entries(this.abpOutletInputs());
      untracked(() => {
        container.clear();
        if (content instanceof TemplateRef) {
          container.createEmbeddedView(content, context);
          return;
        }
        const component = container.createComponent(content, { injector });
        for (const [name, input] of inputs) component.setInput(name, input);
      });
    });
  }
}
