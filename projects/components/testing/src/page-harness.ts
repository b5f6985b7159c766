import { ComponentHarness, parallel } from '@angular/cdk/testing';

/** Reads and operates an `abp-page`. */
export class PageHarness extends ComponentHarness {
  static hostSelector = 'abp-page';

  private readonly heading = this.locatorForOptional('h1');
  private readonly crumbs = this.locatorForAll('abp-breadcrumb li');
  private readonly actions = this.locatorForAll(
    'abp-page-toolbar button, abp-page-toolbar-container button',
  );

  async getTitle(): Promise<string | null> {
    return (await this.heading())?.text() ?? null;
  }

  async getBreadcrumb(): Promise<string[]> {
    const crumbs = await this.crumbs();
    return parallel(() => crumbs.map((crumb) => crumb.text()));
  }

  async getToolbarActions(): Promise<string[]> {
    const actions = await this.actions();
    return parallel(() => actions.map((action) => action.text()));
  }

  async clickToolbarAction(label: string): Promise<void> {
    const labels = await this.getToolbarActions();
    if (!labels.includes(label)) throw new Error(`The toolbar has no "${label}", only: ${labels}.`);
    await (await this.actions())[labels.indexOf(label)].click();
  }
}
