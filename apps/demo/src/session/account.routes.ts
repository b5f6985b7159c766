import { inject, provideEnvironmentInitializer } from '@angular/core';
import { Routes } from '@angular/router';
import { createRoutes, eAccountComponents } from '@pergola/account';
import { ReplaceableComponentsService } from '@pergola/core';
import { SignInPage } from './sign-in.page';

export default [
  {
    path: '',
    providers: [
      provideEnvironmentInitializer(() =>
        inject(ReplaceableComponentsService).add({
          key: eAccountComponents.Login,
          component: SignInPage,
        }),
      ),
    ],
    children: createRoutes(),
  },
] satisfies Routes;
