import { ExtensionsService } from '@abp/ng.components/extensible';
import { ReplaceableComponentsService, RoutesService, eLayoutType } from '@abp/ng.core';
import { eThemeBasicComponents } from '@abp/ng.theme.basic';
import { Component, inject, provideAppInitializer } from '@angular/core';

@Component({ selector: 'app-logo', template: '<strong>The book shop</strong>' })
class LogoComponent {}

export const APP_SHELL_PROVIDER = provideAppInitializer(() => {
  inject(ExtensionsService).entityProps.get('BookStore.Books').clearContributors();
  const layout = eLayoutType.application;
  inject(RoutesService).add([
    {
      path: '/books',
      name: '::Books',
      iconClass: 'fas fa-book',
      requiredPolicy: 'BookStore.Books',
      layout,
    },
    { path: '/authors', name: '::Authors', requiredPolicy: 'BookStore.Authors', layout },
  ]);
  inject(ReplaceableComponentsService).add({
    key: eThemeBasicComponents.Logo,
    component: LogoComponent,
  });
});
