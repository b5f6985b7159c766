import { themeConformance } from '@pergola/theme-shared/conformance';
import { providePaperTheme } from './provide-paper-theme';

describe('the paper theme', () => {
  for (const { name, run } of themeConformance(providePaperTheme)) it(name, run);
});
