import { themeConformance } from '@pergola/theme-shared/conformance';
import { provideThemeBasicConfig } from '@pergola/theme-basic';

describe('the basic theme keeps the theme contract', () => {
  for (const { name, run } of themeConformance(provideThemeBasicConfig)) it(name, run);
});
