import { Injectable } from '@angular/core';
import { Menu } from './menu';
import { StandardMenus, eThemeSharedRouteNames } from './menu-route';

/** The main menu. It also feeds the breadcrumb, the tab title, layouts and `permissionGuard`. */
@Injectable({ providedIn: 'root' })
export class RoutesService extends Menu {
  constructor() {
    super(StandardMenus.Main);
    this.add([
      { name: eThemeSharedRouteNames.Administration, iconClass: 'fas fa-sliders', order: 100 },
    ]);
  }
}
