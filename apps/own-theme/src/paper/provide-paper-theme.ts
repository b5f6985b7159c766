import { EnvironmentProviders } from '@angular/core';
import {
  ColorModeComponent,
  CurrentUserComponent,
  EmptyLayoutComponent,
  LanguagesComponent,
  provideTheme,
} from '@pergola/theme-shared';
import { PaperFrame, PaperLayout } from './layouts';

export function providePaperTheme(): EnvironmentProviders {
  return provideTheme({
    layouts: { application: PaperLayout, account: PaperFrame, empty: EmptyLayoutComponent },
    navItems: {
      languages: LanguagesComponent,
      colorMode: ColorModeComponent,
      currentUser: CurrentUserComponent,
    },
  });
}
