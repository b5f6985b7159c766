import { HttpErrorResponse } from '@angular/common/http';
import { ApplicationRef, Component, input } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AuthService, HttpErrorReporterService, ReplaceableComponentsService } from '@pergola/core';
import { provideAbpTesting } from '@pergola/core/testing';
import {
  CUSTOM_ERROR_HANDLERS,
  HttpErrorConfig,
  eErrorComponents,
  provideAbpThemeShared,
  withHttpErrorConfig,
} from '@pergola/theme-shared';

@Component({ template: 'Own view of {{ status() }}' })
class OwnView {
  status = input(0);
}

function setUp(config: HttpErrorConfig = {}, ...providers: unknown[]) {
  TestBed.configureTestingModule({
    providers: [provideAbpThemeShared(withHttpErrorConfig(config)), provideAbpTesting(), providers],
  });
}

async function fail(status: number, error?: unknown) {
  TestBed.inject(HttpErrorReporterService).reportError(new HttpErrorResponse({ status, error }));
  await TestBed.inject(ApplicationRef).whenStable();
  const dialogs = document.querySelectorAll('[role=alertdialog] #abp-error-content');
  return [...dialogs].map((dialog) => dialog.textContent).join('|');
}

describe('HTTP errors', () => {
  it('have a view each, one at a time', async () => {
    setUp();
    const titles = {
      0: 'No connection',
      401: 'Sign-in needed',
      403: 'No access',
      404: 'Not found',
      503: 'Server error',
      418: 'The request failed',
    };
    for (const [status, title] of Object.entries(titles)) {
      expect(await fail(Number(status))).toMatch(new RegExp(`^[^|]*${title}[^|]*$`));
    }
  });

  it("show the server's envelope as text", async () => {
    setUp();
    const error = {
      message: '<b>A::B {0}</b>',
      validationErrors: [{ message: 'One' }, { message: 'Two' }],
    };
    expect(await fail(403, { error })).toContain('<b>A::B {0}</b>One\nTwo');
  });

  it('do not take an unreadable answer for an envelope', async () => {
    setUp();
    expect(await fail(200, { error: new SyntaxError('Unexpected <') })).toContain(
      'The request failed',
    );
  });

  it('go to the custom handler with the highest priority, and then show nothing', async () => {
    const handlers = [-9, 9, 99].map((priority) => ({
      priority,
      canHandle: () => priority < 99,
      execute: jest.fn(),
    }));
    setUp(
      {},
      handlers.map((useValue) => ({ provide: CUSTOM_ERROR_HANDLERS, useValue, multi: true })),
    );
    expect(await fail(500)).toBe('');
    expect(handlers.map(({ execute }) => execute.mock.calls.length)).toEqual([0, 1, 0]);
  });

  it('can be skipped, or shown by a screen or a replacement', async () => {
    setUp({
      skipHandledErrorCodes: [403],
      errorScreen: { component: OwnView, forWhichErrors: [404] },
    });
    expect(await fail(403)).toBe('');
    expect(await fail(404)).toBe('Own view of 404');
    expect(await fail(500)).toContain('Server error');
    TestBed.inject(ReplaceableComponentsService).add({
      key: eErrorComponents.ServerError,
      component: OwnView,
    });
    expect(await fail(502)).toBe('Own view of 502');
  });

  it('offer to sign in after a 401, without leaving the page by themselves', async () => {
    const auth = { init: jest.fn(), navigateToLogin: jest.fn() };
    setUp({}, { provide: AuthService, useValue: auth });
    await fail(401);
    expect(auth.navigateToLogin).not.toHaveBeenCalled();
    document.querySelector<HTMLElement>('dialog .btn-primary')!.click();
    expect(auth.navigateToLogin).toHaveBeenCalledWith({ returnUrl: '/' });
  });
});
