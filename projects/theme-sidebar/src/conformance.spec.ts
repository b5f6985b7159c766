import { themeConformance } from '@pergola/theme-shared/conformance';
import { provideThemeSidebarConfig } from '@pergola/theme-sidebar';

describe('the sidebar theme keeps the theme contract', () => {
  for (const { name, run } of themeConformance(provideThemeSidebarConfig)) it(name, run);
});
