import { Injector, Signal, computed, inject } from '@angular/core';
import {
  ActionData,
  FormPropData,
  ToolbarAction,
  ToolbarComponent,
  ɵcontributionsOf,
} from '@pergola/components/contributions';

export type ToolbarItem = ToolbarAction | ToolbarComponent;

/** The enclosing page's toolbar for a record. Needs an injection context. */
export function injectToolbar(record: Signal<unknown>): {
  data: ActionData;
  visible: () => ToolbarItem[];
} {
  const { getInjected } = new FormPropData(inject(Injector), undefined);
  const permitted = computed(
    () => ɵcontributionsOf(getInjected, 'toolbarActions') as ToolbarItem[],
  );
  const data: ActionData = {
    getInjected,
    get record() {
      return record();
    },
  };
  // Not a computed: a `visible` callback may read plain state, so each check asks it again.
  return { data, visible: () => permitted().filter((item) => item.visible?.(data) ?? true) };
}
