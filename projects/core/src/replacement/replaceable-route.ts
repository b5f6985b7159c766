import { Type } from '@angular/core';
import { Route } from '@angular/router';
import { ReplaceableRouteContainerComponent } from './replaceable-route-container.component';

/** A route to `defaultComponent`, or to whatever an app has put in its place under `key`. */
export function replaceableRoute(
  key: string,
  defaultComponent: Type<unknown>,
  route: Route,
): Route {
  return {
    ...route,
    component: ReplaceableRouteContainerComponent,
    data: { ...route.data, replaceableComponent: { key, defaultComponent } },
  };
}
