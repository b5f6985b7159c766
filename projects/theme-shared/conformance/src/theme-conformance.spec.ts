import { Component, Type, inject, provideEnvironmentInitializer } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { ReplaceableComponentsService, RoutesService } from '@pergola/core';
import { provideTheme } from '@pergola/theme-shared';
import { themeConformance } from '@pergola/theme-shared/conformance';

@Component({ template: '' })
class Nothing {}

/** A menu that looks right, but ignores permissions and takes its labels for markup. */
@Component({
  imports: [RouterOutlet],
  template: `
    <nav aria-label="Main menu">
      @for (item of items(); track item) {
        <a [href]="item.path" [innerHTML]="item.displayName ?? item.name"></a>
      }
    </nav>
    <main id="abp-main"><router-outlet /></main>
  `,
})
class Careless {
  readonly items = inject(RoutesService).flatItems;
}

function themeOf(layout: Type<unknown>) {
  return provideTheme({
    layouts: { application: layout, account: layout, empty: layout },
    navItems: { languages: Nothing, colorMode: Nothing, currentUser: Nothing },
  });
}

function run(provide: Parameters<typeof themeConformance>[0], name: RegExp) {
  return themeConformance(provide)
    .find((check) => name.test(check.name))!
    .run();
}

describe('themeConformance', () => {
  for (const check of themeConformance(() => themeOf(Nothing))) {
    it(`fails a theme that shows nothing: ${check.name}`, () =>
      expect(check.run()).rejects.toThrow(/^The theme must /));
  }

  it('passes what a careless theme does right, and names what it does wrong', async () => {
    const provide = () => themeOf(Careless);
    await run(provide, /one main landmark/);
    await expect(run(provide, /permissions/)).rejects.toThrow(
      'hide menu items that are invisible or not permitted',
    );
    await expect(run(provide, /localized labels/)).rejects.toThrow("localize a menu item's name");
    await expect(run(provide, /each part/)).rejects.toThrow('Theme.LogoComponent');
  });

  it("fails a theme whose layouts would overwrite an app's", async () => {
    const provide = () =>
      provideEnvironmentInitializer(() =>
        inject(ReplaceableComponentsService).add({
          key: 'Theme.ApplicationLayoutComponent',
          component: Careless,
        }),
      );
    await expect(run(provide, /each layout can be replaced/)).rejects.toThrow('as a default');
  });
});
