import {
  CSP_NONCE,
  Component,
  TemplateRef,
  ViewContainerRef,
  input,
  viewChild,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  CONTENT_SECURITY_STRATEGY,
  CONTENT_STRATEGY,
  ContentProjectionService,
  DOM_STRATEGY,
  DomInsertionService,
  LOADING_STRATEGY,
  LazyLoadService,
  PROJECTION_STRATEGY,
  StyleContentStrategy,
} from '@pergola/core';
import { firstValueFrom } from 'rxjs';

beforeEach(() => {
  document.head.innerHTML = '<meta>';
  TestBed.configureTestingModule({ providers: [{ provide: CSP_NONCE, useValue: 'app-nonce' }] });
});

describe('DomInsertionService', () => {
  it('runs a script once, until it is removed', () => {
    const dom = TestBed.inject(DomInsertionService);
    const source = 'document.head.lang += "x"';
    const element = dom.insertContent(CONTENT_STRATEGY.AppendScriptToBody(source));
    expect(dom.insertContent(CONTENT_STRATEGY.AppendScriptToBody(source))).toBe(element);
    expect([document.body.lastChild, element.getAttribute('nonce')]).toEqual([
      element,
      'app-nonce',
    ]);
    dom.removeContent(element);
    expect(dom.has(source)).toBe(false);
    dom.insertContent(CONTENT_STRATEGY.AppendScriptToHead(source));
    expect([dom.has(source), document.head.lang]).toEqual([true, 'xx']);
  });

  it('tells apart contents with equal hashes, and equal text of another kind', () => {
    const dom = TestBed.inject(DomInsertionService);
    for (const content of ['/*Aa*/', '/*BB*/'])
      dom.insertContent(CONTENT_STRATEGY.AppendStyleToHead(content));
    dom.insertContent(CONTENT_STRATEGY.AppendScriptToHead('/*Aa*/'));
    dom.insertContent(CONTENT_STRATEGY.PrependStyleToHead('/*Aa*/', { media: 'print' }));
    expect([...document.head.children].map((e) => e.localName).join()).toBe(
      'style,meta,style,style,script',
    );
  });

  it('takes a place and a nonce of its own', () => {
    const meta = document.querySelector('meta')!;
    const strategy = new StyleContentStrategy(
      'p{}',
      DOM_STRATEGY.BeforeElement(meta),
      CONTENT_SECURITY_STRATEGY.Loose('own'),
    );
    TestBed.inject(DomInsertionService).insertContent(strategy);
    expect(document.head.innerHTML).toBe('<style nonce="own">p{}</style><meta>');
  });
});

describe('LazyLoadService', () => {
  const settle = async (type: string) => {
    await new Promise((resolve) => setTimeout(resolve, 1));
    document.querySelector('link')!.dispatchEvent(new Event(type));
  };
  const strategy = () => LOADING_STRATEGY.AppendAnonymousStyleToHead('/a.css', 'sha256-x');

  it('shares one load, after a retry', async () => {
    const service = TestBed.inject(LazyLoadService);
    const loads = [1, 2].map(() => firstValueFrom(service.load(strategy(), 1)));
    await settle('error');
    await settle('load');
    await Promise.all([...loads, firstValueFrom(service.load(strategy()))]);
    expect(document.head.innerHTML).toBe(
      '<meta><link rel="stylesheet" href="/a.css" crossorigin="anonymous" integrity="sha256-x" nonce="app-nonce">',
    );
    expect([service.remove('/a.css'), service.remove('/a.css'), document.head.innerHTML]).toEqual([
      true,
      false,
      '<meta>',
    ]);
  });

  it('names the path that failed, and can try it anew', async () => {
    const service = TestBed.inject(LazyLoadService);
    const failed = expect(firstValueFrom(service.load(strategy()))).rejects.toThrow(
      'could not load /a.css',
    );
    await settle('error');
    await failed;
    service.load(strategy()).subscribe();
    await settle('load');
    expect(service.loaded.has('/a.css')).toBe(true);
  });
});

describe('ContentProjectionService', () => {
  @Component({ selector: 'app-note', template: '{{ text() }}{{ plain }}' })
  class Note {
    text = input('');
    plain = '';
  }

  @Component({
    template: '<ng-container #slot /><ng-template #item let-name="name">{{ name }}</ng-template>',
  })
  class Host {
    slot = viewChild.required('slot', { read: ViewContainerRef });
    item = viewChild.required<TemplateRef<{ name: string }>>('item');
  }

  it('appends a component to the body until it is destroyed', () => {
    const strategy = PROJECTION_STRATEGY.AppendComponentToBody(Note, { text: 'a', plain: 'b' });
    const ref = TestBed.inject(ContentProjectionService).projectContent(strategy);
    TestBed.tick();
    expect(document.querySelector('body > app-note')?.textContent).toBe('ab');
    ref.destroy();
    expect(document.querySelector('app-note')).toBeNull();
  });

  it('appends to, prepends to and replaces what a container holds', async () => {
    const service = TestBed.inject(ContentProjectionService);
    const fixture = TestBed.createComponent(Host);
    const [slot, item] = [fixture.componentInstance.slot(), fixture.componentInstance.item()];
    service.projectContent(
      PROJECTION_STRATEGY.AppendTemplateToContainer(item, slot, { name: 'b' }),
    );
    service.projectContent(
      PROJECTION_STRATEGY.PrependComponentToContainer(Note, slot, { text: 'a' }),
    );
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toBe('ab');
    service.projectContent(
      PROJECTION_STRATEGY.ProjectTemplateToContainer(item, slot, { name: 'c' }),
    );
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toBe('c');
  });
});
