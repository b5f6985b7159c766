import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { Router } from '@angular/router';
import { provideAbpTesting } from '@pergola/core/testing';
import { ModalCloseDirective, ModalComponent, unsavedChangesGuard } from '@pergola/theme-shared';
import { ConfirmationHarness, ModalHarness } from '@pergola/theme-shared/testing';

@Component({
  imports: [ModalCloseDirective, ModalComponent, ReactiveFormsModule],
  template: `
    <abp-modal
      [(visible)]="open"
      [busy]="busy()"
      [suppressUnsavedChangesWarning]="suppress()"
      [options]="{ animation: false }"
      (appear)="events.push('appear')"
      (disappear)="events.push('disappear')"
    >
      <ng-template #abpHeader><h2>Note</h2></ng-template>
      <ng-template #abpBody
        ><label for="text">Text</label><input id="text" [formControl]="text"
      /></ng-template>
      <ng-template #abpFooter><button abpClose>Cancel</button></ng-template>
    </abp-modal>
  `,
})
class Host {
  open = signal(true);
  busy = signal(false);
  suppress = signal(false);
  text = new FormControl('');
  events: string[] = [];
}

async function setUp(typed?: string) {
  const routes = ['a', 'b'].map((path) => ({
    path,
    component: Host,
    canDeactivate: [unsavedChangesGuard],
  }));
  TestBed.configureTestingModule({ providers: [provideAbpTesting({ routes })] });
  const fixture = TestBed.createComponent(Host);
  const loader = TestbedHarnessEnvironment.documentRootLoader(fixture);
  const modal = await loader.getHarness(ModalHarness);
  if (typed) await modal.fill('Text', typed);
  return { fixture, host: fixture.componentInstance, loader, modal };
}

const warnsOnUnload = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

describe('abp-modal', () => {
  it('closes at once while it is clean', async () => {
    const { host, loader, modal } = await setUp();
    expect([await modal.getTitle(), warnsOnUnload()]).toEqual(['Note', false]);
    await modal.clickButton('Cancel');
    expect([host.open(), await loader.hasHarness(ModalHarness)]).toEqual([false, false]);
    expect(host.events).toEqual(['appear', 'disappear']);
  });

  it('asks before it loses input, and no longer once it is closed', async () => {
    const { host, loader, modal } = await setUp('typed');
    expect(warnsOnUnload()).toBe(true);
    await modal.clickButton('Close');
    await (await loader.getHarness(ConfirmationHarness)).reject();
    expect(host.open()).toBe(true);
    await modal.clickButton('Cancel');
    await (await loader.getHarness(ConfirmationHarness)).confirm();
    expect([host.open(), warnsOnUnload()]).toEqual([false, false]);
  });

  it.each([
    ['saved', (host: Host) => host.text.markAsPristine()],
    ['suppressed', (host: Host) => host.suppress.set(true)],
  ])('does not ask once it is %s', async (_, change) => {
    const { host, modal } = await setUp('typed');
    change(host);
    await modal.clickButton('Cancel');
    expect(host.open()).toBe(false);
  });

  it('stays while it is busy, and goes with its page', async () => {
    const { fixture, host, modal } = await setUp();
    host.busy.set(true);
    await modal.clickButton('Cancel');
    expect([host.open(), await modal.isBusy()]).toEqual([true, true]);
    fixture.destroy();
    expect(document.querySelector('[role=dialog]')).toBeNull();
  });

  it('goes with its page at once, though it is animated', async () => {
    @Component({ imports: [ModalComponent], template: '<abp-modal [visible]="true" />' })
    class Animated {}
    TestBed.configureTestingModule({ providers: [provideAbpTesting()] });
    const fixture = TestBed.createComponent(Animated);
    await fixture.whenStable();
    expect(document.querySelectorAll('.modal.fade, .modal-backdrop.fade')).toHaveLength(2);
    fixture.destroy();
    expect(document.querySelectorAll('.modal, .modal-backdrop')).toHaveLength(0);
  });

  it('holds a navigation until the user decides', async () => {
    await setUp('typed');
    const router = TestBed.inject(Router);
    await router.navigateByUrl('/a');
    const leaving = router.navigateByUrl('/b');
    await new Promise((resolve) => setTimeout(resolve));
    TestBed.tick();
    document.querySelector<HTMLElement>('abp-confirmation [value=reject]')!.click();
    expect(await leaving).toBe(false);
  });
});
