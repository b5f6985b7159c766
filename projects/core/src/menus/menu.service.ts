import { Injectable, Injector, inject, runInInjectionContext, untracked } from '@angular/core';
import { Menu } from './menu';
import { RoutesService } from './routes.service';

/** Gives menus by name: the `StandardMenus`, and any that an app or a theme makes up. */
@Injectable({ providedIn: 'root' })
export class MenuService {
  private readonly injector = inject(Injector);
  private readonly menus: Menu[] = [inject(RoutesService)];

  /** The menu of that name, which starts empty. */
  get(name: string): Menu {
    let menu = this.menus.find((known) => known.name === name);
    if (!menu) {
      menu = untracked(() => runInInjectionContext(this.injector, () => new Menu(name)));
      this.menus.push(menu);
    }
    return menu;
  }
}
