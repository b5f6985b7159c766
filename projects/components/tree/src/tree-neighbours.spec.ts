import { CDK_DROP_LIST_GROUP, CdkDropList, CdkDropListGroup } from '@angular/cdk/drag-drop';
import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { By } from '@angular/platform-browser';
import { TreeComponent, TreeNodeTemplateDirective } from '@pergola/components/tree';
import { provideAbpTesting } from '@pergola/core/testing';

const nodes = [{ key: 'a', title: 'Oak' }];

@Component({
  imports: [CdkDropList, CdkDropListGroup, TreeComponent, TreeNodeTemplateDirective],
  template: `
    <div cdkDropListGroup>
      <div cdkDropList></div>
      <abp-tree draggable [nodes]="nodes()">
        <ng-template abpTreeNodeTemplate let-node><input [value]="node.title" /></ng-template>
        <ng-template #menu><button class="dropdown-item">Edit</button></ng-template>
      </abp-tree>
    </div>
  `,
})
class Board {
  nodes = signal(nodes);
}

async function show() {
  TestBed.configureTestingModule({ providers: [provideAbpTesting()] });
  const fixture = TestBed.createComponent(Board);
  await fixture.whenStable();
  const askForMenu = async (selector: string) => {
    const event = new MouseEvent('contextmenu', { bubbles: true, cancelable: true });
    document.querySelector(selector)!.dispatchEvent(event);
    await fixture.whenStable();
    return event;
  };
  return { fixture, askForMenu, isMenuOpen: () => !!document.querySelector('.dropdown-item') };
}

it("stays out of an app's group of drop lists", async () => {
  const { fixture } = await show();
  const joinsGroup = (selector: string) =>
    !!fixture.debugElement
      .query(By.css(selector))
      .injector.get(CDK_DROP_LIST_GROUP, null, { skipSelf: true });
  expect([joinsGroup('[cdkDropList]'), joinsGroup('abp-tree-view')]).toEqual([true, false]);
});

it("leaves the browser's menu to a text box in a row", async () => {
  const { askForMenu, isMenuOpen } = await show();
  expect([(await askForMenu('input')).defaultPrevented, isMenuOpen()]).toEqual([false, false]);
});

it('does not open a menu again when its node comes back', async () => {
  const { fixture, askForMenu, isMenuOpen } = await show();
  await askForMenu('[role=treeitem]');
  expect(isMenuOpen()).toBe(true);
  for (const next of [[], nodes]) {
    fixture.componentInstance.nodes.set(next);
    await fixture.whenStable();
  }
  expect(isMenuOpen()).toBe(false);
});
