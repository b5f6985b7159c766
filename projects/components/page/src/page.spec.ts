import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, Injector, SimpleChange, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router } from '@angular/router';
import {
  EXTENSIONS_ACTION_CALLBACK,
  EXTENSIONS_ACTION_DATA,
  ToolbarAction,
  ToolbarComponent,
  provideExtensiblePage,
  providePageContributors,
} from '@pergola/components/extensible';
import {
  PAGE_RENDER_STRATEGY,
  PageModule,
  PageParts,
  PageRenderStrategy,
} from '@pergola/components/page';
import { PageHarness } from '@pergola/components/testing';
import { RoutesService } from '@pergola/core';
import { provideAbpTesting } from '@pergola/core/testing';
import { BehaviorSubject } from 'rxjs';

async function render(template: string, providers: unknown[] = [], url = '/orders') {
  class Host {
    data = signal<unknown>(['first']);
    shown = signal(true);
  }
  const host = Component({ imports: [PageModule], template })(Host);
  TestBed.configureTestingModule({
    providers: [provideAbpTesting({ routes: [{ path: '**', children: [] }] }), providers],
  });
  TestBed.inject(RoutesService).add([
    { name: 'Shop', children: [{ name: 'Orders', path: '/orders' }] },
    { name: 'Order', parentName: 'Orders', path: '/orders/:id' },
    {
      name: 'Lines',
      parentName: 'Order',
      path: '/orders/:id/lines',
      invisible: true,
      breadcrumbText: 'Its lines',
    },
  ]);
  await TestBed.inject(Router).navigateByUrl(url);
  const fixture = TestBed.createComponent(host);
  const page = await TestbedHarnessEnvironment.loader(fixture).getHarness(PageHarness);
  const text = () => fixture.whenStable().then(() => fixture.nativeElement.textContent.trim());
  const element: HTMLElement = fixture.nativeElement;
  return { fixture, page, element, text, host: fixture.componentInstance as Host };
}

const strategy = (useValue: PageRenderStrategy) => ({ provide: PAGE_RENDER_STRATEGY, useValue });

describe('abp-page', () => {
  it('renders its title as text, without making it a tooltip', async () => {
    const { element, page } = await render('<abp-page title="<b>T</b>" />');
    expect(await page.getTitle()).toBe('<b>T</b>');
    expect(element.querySelector('h1.content-header-title')!.closest('[title]')).toBeNull();
  });

  it.each([
    ['/orders', '', 'Home Shop Orders'],
    ['/orders/7', '', 'Home Shop Orders Order'],
    ['/orders/7', 'breadcrumbText="No. 7"', 'Home Shop Orders No. 7'],
    ['/orders/7/lines?x=1', '', 'Home Shop Orders Order Its lines'],
    ['/orders/7/history', '', 'Home Shop Orders Order Title'],
    ['/elsewhere', '', ''],
  ])('has a breadcrumb on %s %s', async (url, input, expected) => {
    const { page } = await render(`<abp-page title="Title" ${input} />`, [], url);
    expect((await page.getBreadcrumb()).join(' ')).toBe(expected);
  });

  it('links the ancestors that have a path', async () => {
    const { element } = await render('<abp-page />', [], '/orders/7/lines');
    expect([...element.querySelectorAll('a')].map((a) => a.getAttribute('href'))).toEqual([
      '/',
      '/orders',
      '/orders/7',
    ]);
  });

  it.each(['breadcrumb', 'breacrumb'])(
    'prefers containers to inputs, with abp-page-%s-container',
    async (name) => {
      const { host, text, element } = await render(`
      <abp-page title="Input" [toolbar]="data()">
        @if (shown()) { <abp-page-title-container>T</abp-page-title-container> }
        <abp-page-${name}-container>B</abp-page-${name}-container>
        <abp-page-toolbar-container>A</abp-page-toolbar-container>
      </abp-page>`);
      expect([await text(), element.querySelector('.entry-row')!.textContent]).toEqual([
        'BTA',
        'BTA',
      ]);
      host.shown.set(false);
      expect(await text()).toBe('BInputA');
    },
  );

  it.each([
    ['nothing is given', '<abp-page [breadcrumb]="false" />', [], '/orders'],
    ['no crumb and no action exists', '<abp-page [toolbar]="data()" />', [], '/elsewhere'],
    [
      'the strategy refuses',
      '<abp-page title="T" />',
      [strategy({ shouldRender: () => false })],
      '/orders',
    ],
  ])('has no header row when %s', async (_, template, providers, url) => {
    const { element } = await render(template, providers, url);
    expect(element.querySelector('abp-page')!.children).toHaveLength(0);
  });

  it('gives contributed actions the current record', async () => {
    const seen: unknown[] = [];
    @Component({ template: '<button (click)="run()">Own {{ data.record }}</button>' })
    class Own {
      data = inject(EXTENSIONS_ACTION_DATA);
      run = inject(EXTENSIONS_ACTION_CALLBACK);
    }
    const action = ({ record }: { record: unknown }) => seen.push(record);
    const { host, page } = await render('<abp-page [toolbar]="data()" />', [
      provideExtensiblePage<string>('Page', {
        toolbarActions: ToolbarAction.createMany<string[]>([
          { text: 'New', action },
          { text: 'Denied', action, permission: 'None' },
          { text: 'Second only', action, visible: ({ record }) => record[0] === 'second' },
        ]),
      }),
      providePageContributors('Page', {
        toolbarActions: (list) => list.addHead(new ToolbarComponent({ component: Own, action })),
      }),
    ]);
    expect(await page.getToolbarActions()).toEqual(['Own first', 'New']);
    host.data.set(['second']);
    await page.clickToolbarAction('Second only');
    await page.clickToolbarAction('Own second');
    expect(seen).toEqual([['second'], ['second']]);
  });
});

describe('a render strategy', () => {
  it('can answer with an observable', async () => {
    const answer = new BehaviorSubject(false);
    const shouldRender = (type?: string) => (type === PageParts.breadcrumb ? false : answer);
    const { fixture, text } = await render(
      `<abp-page title="T"><p *abpPagePart="'own'">P</p></abp-page>`,
      [strategy({ shouldRender })],
    );
    expect(await text()).toBe('');
    answer.next(true);
    answer.next(true);
    expect(await text()).toBe('TP');
    fixture.destroy();
    expect(answer.observed).toBe(false);
  });

  it.each([
    [
      'own',
      `<abp-page [breadcrumb]="false"><p *abpPagePart="'own'; context: data()"></p></abp-page>`,
    ],
    [PageParts.toolbar, '<abp-page [breadcrumb]="false" [toolbar]="data()" />'],
  ])('hears of the life of the part %s', async (type, template) => {
    const hooks = {
      shouldRender: () => false,
      onInit: jest.fn(),
      onContextUpdate: jest.fn(),
      onDestroy: jest.fn(),
    };
    const { fixture, host } = await render(template, [strategy(hooks)]);
    host.data.set('next');
    await fixture.whenStable();
    fixture.destroy();
    expect(hooks.onInit.mock.calls).toEqual([[type, expect.anything(), ['first']]]);
    expect((hooks.onInit.mock.calls[0][1] as Injector).get(Router)).toBe(TestBed.inject(Router));
    expect(hooks.onContextUpdate.mock.calls).toStrictEqual([
      [new SimpleChange<unknown>(['first'], 'next', false)],
    ]);
    expect(hooks.onDestroy.mock.calls).toEqual([[type, expect.anything(), 'next']]);
  });
});
