import { Branding } from '@pergola/theme-shared/branding';
import { ThemeName } from './sample-theme';

/** The providers that give an app this theme and branding. */
export function themeCode(theme: ThemeName, branding: Branding): string {
  const provider = theme === 'basic' ? 'provideThemeBasicConfig' : 'provideThemeSidebarConfig';
  const options = Object.entries(branding)
    .filter(([, value]) => value != null)
    .map(([name, value]) => `${name}: ${typeof value === 'string' ? `'${value}'` : value}`);
  const branded = (line: string) => (options.length ? [line] : []);
  return [
    `// In angular.json, list "@pergola/theme-${theme}/styles.css" under "styles".`,
    `import { ${provider} } from '@pergola/theme-${theme}';`,
    ...branded(`import { provideBranding } from '@pergola/theme-shared/branding';`),
    '',
    'export const themeProviders = [',
    `  ${provider}(),`,
    ...branded(`  provideBranding({ ${options.join(', ')} }),`),
    '];',
  ].join('\n');
}
