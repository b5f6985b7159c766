import { Routes } from '@angular/router';
import { examplesRoute } from '../../examples/examples.page';
import { MenuExample } from './menu.example';
import menuSource from './menu.example.ts?source' with { loader: 'text' };
import { ManyItemsExample } from './many-items.example';
import manyItemsSource from './many-items.example.ts?source' with { loader: 'text' };
import { NavItemsExample } from './nav-items.example';
import navItemsSource from './nav-items.example.ts?source' with { loader: 'text' };
import { UserMenuExample } from './user-menu.example';
import userMenuSource from './user-menu.example.ts?source' with { loader: 'text' };
import { AlertsExample } from './alerts.example';
import alertsSource from './alerts.example.ts?source' with { loader: 'text' };
import { ReplacementExample } from './replacement.example';
import replacementSource from './replacement.example.ts?source' with { loader: 'text' };
import { LayoutsExample, layoutRoutes } from './layouts.example';
import layoutsSource from './layouts.example.ts?source' with { loader: 'text' };
import { DomInsertionExample } from './dom-insertion.example';
import domInsertionSource from './dom-insertion.example.ts?source' with { loader: 'text' };

export default [
  examplesRoute(
    'menu',
    {
      title: 'Edit the menu',
      note: 'Add, patch and remove items at any time. Items nest to any depth, and a badge can follow a signal.',
      component: MenuExample,
      source: menuSource,
    },
    {
      title: 'A crowded menu',
      note: 'The menu makes room for many top-level items, and renders a submenu only while it is open.',
      component: ManyItemsExample,
      source: manyItemsSource,
    },
  ),
  examplesRoute('nav-items', {
    title: 'Add to the top bar',
    note: 'A nav item is a component, an icon or a piece of sanitized HTML.',
    component: NavItemsExample,
    source: navItemsSource,
  }),
  examplesRoute('user-menu', {
    title: 'Edit the user menu',
    note: 'Press a button, then open the menu under your name.',
    component: UserMenuExample,
    source: userMenuSource,
  }),
  examplesRoute('alerts', {
    title: 'Show an alert',
    note: 'An alert stays above the page until it is dismissed.',
    component: AlertsExample,
    source: alertsSource,
  }),
  examplesRoute('replacement', {
    title: 'Replace a part',
    note: 'A replacement shows at once, and the open page keeps its state.',
    component: ReplacementExample,
    source: replacementSource,
  }),
  examplesRoute(
    'layouts',
    {
      title: 'Choose a layout',
      note: 'A route or a menu item names its layout.',
      component: LayoutsExample,
      source: layoutsSource,
    },
    {
      title: 'Insert a style',
      note: 'Each piece of content is inserted once, with the app’s CSP nonce.',
      component: DomInsertionExample,
      source: domInsertionSource,
    },
  ),
  ...layoutRoutes,
] satisfies Routes;
