// An everyday app: six menu items with icons, and a list page.
import { EverydayPage } from './everyday-page';
import { start } from './start';

const MENU = {
  Books: 'fas fa-book',
  Customers: 'fas fa-users',
  Orders: 'fas fa-shopping-cart',
  Reports: 'fas fa-chart-bar',
  Settings: 'fas fa-cog',
};

void start(
  Object.entries(MENU).map(([name, iconClass], order) => {
    const path = name.toLowerCase();
    const menuItem = { path: `/${path}`, name: `Bench::${name}`, iconClass, order: order + 1 };
    return {
      path,
      component: EverydayPage,
      data: { routes: { ...menuItem, layout: 'application' } },
    };
  }),
  { iconClass: 'fas fa-home', order: 0 },
);
