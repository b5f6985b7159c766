import {
  ChangeDetectorRef,
  ComponentRef,
  Directive,
  Injector,
  OutputRef,
  TemplateRef,
  Type,
  ViewContainerRef,
  computed,
  effect,
  inject,
  input,
  reflectComponentType,
  untracked,
} from '@angular/core';
import type { ReplaceableComponents } from './replaceable-components';
import { ReplaceableComponentsService } from './replaceable-components.service';

type Slot = ReplaceableComponents.ReplaceableTemplateDirectiveInput;

/**
 * Renders its template unless the key has a replacement. The replacement gets the given inputs and
 * outputs both as its own, where it declares them, and by injecting `'REPLACEABLE_DATA'`.
 */
@Directive({ selector: '[abpReplaceableTemplate]' })
export class ReplaceableTemplateDirective {
  readonly #container = inject(ViewContainerRef);
  readonly #injector = inject(Injector);
  #replacement?: ComponentRef<unknown>;

  /** What a subclass gives the template. */
  protected context?: object;

  /** A key, or a key with inputs and outputs. */
  readonly abpReplaceableTemplate = input.required<
    string | ReplaceableComponents.ReplaceableTemplateDirectiveInput
  >();

  readonly #slot = computed((): Slot => {
    const value = this.abpReplaceableTemplate();
    return typeof value === 'string' ? { componentKey: value } : value;
  });

  constructor() {
    const components = inject(ReplaceableComponentsService);
    const template = inject(TemplateRef);
    const component = computed(() => components.resolve(this.#slot().componentKey));
    let shown: Type<unknown> | undefined | null = null;

    effect(() => {
      const next = component();
      const { inputs } = this.#slot();
      untracked(() => {
        if (next !== 'loading' && next !== shown) {
          shown = next;
          this.#container.clear();
          this.#replacement = next && this.#create(next);
          if (!next) this.#container.createEmbeddedView(template, this.context);
        }
        this.#setInputs(inputs);
      });
    });
  }

  #create(component: Type<unknown>): ComponentRef<unknown> {
    const injector = Injector.create({
      parent: this.#injector,
      providers: [{ provide: 'REPLACEABLE_DATA', useValue: this.#createData() }],
    });
    const ref = this.#container.createComponent(component, { injector });
    const instance = ref.instance as Record<string, OutputRef<unknown>>;
    for (const { propName, templateName } of reflectComponentType(component)?.outputs ?? []) {
      const subscription = instance[propName].subscribe((value) => this.#emit(templateName, value));
      ref.onDestroy(() => subscription.unsubscribe());
    }
    return ref;
  }

  #setInputs(inputs: Slot['inputs'] = {}): void {
    const ref = this.#replacement;
    for (const { templateName } of (ref && reflectComponentType(ref.componentType)?.inputs) ?? []) {
      if (templateName in inputs) ref?.setInput(templateName, inputs[templateName].value);
    }
  }

  #createData(): ReplaceableComponents.ReplaceableTemplateData {
    const { componentKey, inputs = {}, outputs = {} } = this.#slot();
    const data: ReplaceableComponents.ReplaceableTemplateData = {
      componentKey,
      inputs: {},
      outputs: {},
    };
    for (const [name, { twoWay }] of Object.entries(inputs)) {
      Object.defineProperty(data.inputs, name, {
        enumerable: true,
        get: () => this.#slot().inputs?.[name]?.value,
        set: twoWay ? (value) => this.#emit(`${name}Change`, value) : undefined,
      });
    }
    for (const name of Object.keys(outputs))
      data.outputs[name] = (value) => this.#emit(name, value);
    return data;
  }

  #emit(name: string, value: unknown): void {
    this.#slot().outputs?.[name]?.(value as never);
    // The handler belongs to the host's template, which Angular does not know has run.
    this.#injector.get(ChangeDetectorRef).markForCheck();
  }
}
