import {
  ApplicationRef,
  ComponentRef,
  DOCUMENT,
  Injector,
  Type,
  createComponent,
} from '@angular/core';

/** Shows a component at the end of the body, until it is destroyed. */
export function createOverlay<C>(
  injector: Injector,
  component: Type<C>,
  inputs: Record<string, unknown> = {},
): ComponentRef<C> {
  const app = injector.get(ApplicationRef);
  const ref = createComponent(component, { environmentInjector: app.injector });
  const element: HTMLElement = ref.location.nativeElement;
  for (const [name, value] of Object.entries(inputs)) ref.setInput(name, value);
  injector.get(DOCUMENT).body.appendChild(element);
  app.attachView(ref.hostView);
  ref.onDestroy(() => element.remove());
  return ref;
}
