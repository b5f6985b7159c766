import { ComponentHarness } from '@angular/cdk/testing';

/** Reads and closes a toast. Load it with the document's root loader. */
export class ToastHarness extends ComponentHarness {
  static hostSelector = 'abp-toast';

  async getTitle(): Promise<string | null> {
    return (await this.locatorForOptional('strong')())?.text() ?? null;
  }

  async getMessage(): Promise<string> {
    return (await this.locatorFor('p')()).text();
  }

  /** Whether screen readers announce it at once, as they do warnings and errors. */
  async isUrgent(): Promise<boolean> {
    return (await (await this.host()).getAttribute('role')) === 'alert';
  }

  async close(): Promise<void> {
    await (await this.locatorFor('button')()).click();
  }
}
