import {
  ApplicationInitStatus,
  Component,
  DOCUMENT,
  Injectable,
  ProviderToken,
  inject,
} from '@angular/core';
import { ComponentFixture, TestBed } from '@angular/core/testing';
import { Router } from '@angular/router';
import { AuthService, DynamicLayoutComponent, eLayoutType } from '@pergola/core';
import { provideAbpTesting } from '@pergola/core/testing';
import { Observable, of } from 'rxjs';

/** Checks by their names. */
export type Rules = Record<string, (theme: ThemeDriver) => Promise<void>>;

/** Fails a check with what the theme must do. */
export function must(condition: unknown, requirement: string): asserts condition {
  if (!condition) throw new Error(`The theme must ${requirement}.`);
}

/** What happened to the app under test. */
@Injectable({ providedIn: 'root' })
export class Happenings {
  pagesMade = 0;
  readonly calls: string[] = [];
}

@Component({ selector: 'abp-conformance-page', template: '<h1>The page</h1>' })
class Page {
  constructor() {
    inject(Happenings).pagesMade++;
  }
}

@Injectable()
class RecordingAuth extends AuthService {
  private readonly calls = inject(Happenings).calls;

  navigateToLogin(): void {
    this.calls.push('login');
  }

  logout(): Observable<unknown> {
    return of(this.calls.push('logout'));
  }
}

/** A small app in the theme under test, and the ways in which a user works it. */
export class ThemeDriver {
  readonly document = TestBed.inject(DOCUMENT);
  readonly root: HTMLElement;

  private constructor(private readonly fixture: ComponentFixture<unknown>) {
    this.root = fixture.nativeElement;
  }

  static async start(theme: unknown[]): Promise<ThemeDriver> {
    const routes = [
      { path: 'account', component: Page, data: { layout: eLayoutType.account } },
      { path: 'empty', component: Page, data: { layout: eLayoutType.empty } },
      { path: '**', component: Page },
    ];
    const core = provideAbpTesting({
      routes,
      currentUser: { userName: 'sample-user' },
      languages: [
        { cultureName: 'en', displayName: 'English' },
        { cultureName: 'fi', displayName: 'Suomi' },
      ],
      texts: { 'Shop::Orders': 'All orders', 'Shop::Late': 'Order {0} is late' },
      options: { environment: { application: { name: 'Sample shop' } } },
    });
    const auth = { provide: AuthService, useClass: RecordingAuth };
    await TestBed.configureTestingModule({ providers: [core, theme, auth] }).compileComponents();
    await TestBed.inject(ApplicationInitStatus).donePromise;
    const fixture = TestBed.createComponent(DynamicLayoutComponent);
    fixture.autoDetectChanges();
    const driver = new ThemeDriver(fixture);
    await driver.go('/');
    return driver;
  }

  get<T>(token: ProviderToken<T>): T {
    return TestBed.inject(token);
  }

  /** Lets the app react to what has happened. */
  async settle(): Promise<void> {
    TestBed.tick();
    await this.fixture.whenStable();
    TestBed.tick();
  }

  async go(url: string): Promise<void> {
    await this.get(Router).navigateByUrl(url);
    await this.settle();
  }

  /** Searches the whole body, because a theme may open its menus in an overlay. */
  all(selector: string, within: Element = this.document.body): HTMLElement[] {
    return Array.from(within.querySelectorAll<HTMLElement>(selector));
  }

  /** The first link or button whose name holds `name`. */
  control(name: string, within?: Element): HTMLElement | undefined {
    return this.all('a[href], button, summary', within).find((element) =>
      nameOf(element).includes(name),
    );
  }

  async press(name: string, within?: Element): Promise<void> {
    const control = this.control(name, within);
    must(control, `show a link or button named "${name}"`);
    control.click();
    await this.settle();
  }

  /** Opens the branch or dropdown `name`, unless it is open or is none. */
  async expand(name: string): Promise<void> {
    if (this.control(name)?.getAttribute('aria-expanded') !== 'false') return;
    await this.press(name);
    must(
      this.control(name)?.getAttribute('aria-expanded') === 'true',
      `set aria-expanded on "${name}" once it is open`,
    );
  }

  get menu(): HTMLElement {
    const [menu] = this.all('nav[aria-label="Main menu"]');
    must(menu, 'put the menu in a <nav> that is labelled with Pergola::MainMenu');
    return menu;
  }
}

/** Roughly what a screen reader calls a control. */
export function nameOf(element: Element): string {
  const images = Array.from(element.querySelectorAll('img'), (image) => image.alt);
  const name = element.getAttribute('aria-label') ?? [element.textContent, ...images].join(' ');
  return name.replace(/\s+/g, ' ').trim();
}

/** Whether the elements all exist, and stand in this order in the document. */
export function inOrder(...elements: (Element | undefined)[]): boolean {
  return elements.every((element, at) => {
    const before = elements[at - 1];
    return (
      element &&
      (!before || before.compareDocumentPosition(element) & element.DOCUMENT_POSITION_FOLLOWING)
    );
  });
}
