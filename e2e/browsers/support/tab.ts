import { expect, test } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { Key } from 'selenium-webdriver';
import { Driver, InputSource } from './driver';
import { Query, State, aimAt, comeToRest, findAll, statesOf } from './in-page';
import { WatchedSite } from './watched-site';

/** A selector, or one with a name. */
type Target = string | Query;

export const named = (css: string, name: string): Query => ({ css, name });
export const button = (name: string) => named('button', name);
export const field = (name: string) => named('input, select, textarea', name);

const keyboard = (actions: object[]): InputSource => ({ type: 'key', id: 'keyboard', actions });
const down = (value: string) => ({ type: 'keyDown', value });
const up = (value: string) => ({ type: 'keyUp', value });

/** The sample app in a browser. Clicks and keys come from the browser, as a user's do. */
export class Tab {
  constructor(
    private readonly driver: Driver,
    private readonly site: WatchedSite,
  ) {}

  /** Loads a page, and waits for its heading. */
  async open(path: string): Promise<void> {
    await this.driver.navigate(this.site.origin + path);
    await this.expect('h1').toBeDefined();
  }

  resize(width: number, height: number): Promise<void> {
    return this.driver.resize(width, height);
  }

  /** Runs a function in the page. Its argument and result travel as JSON. */
  run<A, R>(script: (argument: A) => R | Promise<R>, argument?: A): Promise<R> {
    return this.evaluate(`(${script})(${JSON.stringify(argument)})`);
  }

  states(target: Target): Promise<State[]> {
    return this.runOn(target, statesOf);
  }

  /** Starts an assertion on the first element of `target`, which is tried until it holds. */
  expect(target: Target) {
    return expect.poll(async () => (await this.states(target))[0], JSON.stringify(target));
  }

  /** Starts such an assertion on the texts of all its elements. */
  expectTexts(target: Target) {
    const texts = async () => (await this.states(target)).map(({ text }) => text);
    return expect.poll(texts, JSON.stringify(target));
  }

  async click(target: Target, heldKey?: string): Promise<void> {
    const moves = [
      { type: 'pointerMove', ...(await this.aim(target)) },
      { type: 'pointerDown', button: 0 },
      { type: 'pointerUp', button: 0 },
    ];
    if (heldKey) await this.driver.perform([keyboard([down(heldKey)])]);
    await this.driver.perform([{ type: 'pointer', id: 'mouse', actions: moves }]);
    if (heldKey) await this.driver.perform([keyboard([up(heldKey)])]);
  }

  async turnWheel(target: Target, deltaY: number): Promise<void> {
    const scroll = { type: 'scroll', ...(await this.aim(target)), deltaX: 0, deltaY };
    await this.driver.perform([{ type: 'wheel', id: 'wheel', actions: [scroll] }]);
  }

  /** Presses keys together. */
  press(...keys: string[]): Promise<void> {
    return this.driver.perform([keyboard([...keys.map(down), ...keys.toReversed().map(up)])]);
  }

  /** Clicks into a box, and types over its text. */
  async fill(target: Target, text: string): Promise<void> {
    await this.click(target);
    await this.press(Key.CONTROL, 'a');
    await this.driver.perform([keyboard([...text].flatMap((key) => [down(key), up(key)]))]);
    await this.expect(target).toMatchObject({ value: text });
  }

  /** Saves a screenshot among the test's results, for a person to compare. */
  async shoot(name: string): Promise<void> {
    await this.run(comeToRest);
    writeFileSync(test.info().outputPath(`${name}.png`), await this.driver.screenshot(), 'base64');
  }

  /** Gives the page's errors since the last call. */
  async takeErrors(): Promise<string[]> {
    // Reports travel apart from commands. Once this last one is in, those before it are too.
    const mark = 'End of the errors';
    await this.run((text) => console.error(text), mark);
    await expect.poll(() => this.site.errors).toContain(mark);
    return this.site.errors.splice(0).filter((text) => text !== mark);
  }

  private async aim(target: Target): Promise<{ x: number; y: number }> {
    let point: { x: number; y: number } | null = null;
    const find = async () => (point = await this.runOn(target, aimAt));
    await expect.poll(find, `${JSON.stringify(target)} is in reach`).not.toBeNull();
    return point!;
  }

  private runOn<R>(
    target: Target,
    script: (elements: HTMLElement[]) => R | Promise<R>,
  ): Promise<R> {
    const query = typeof target === 'string' ? { css: target } : target;
    return this.evaluate(`(${script})((${findAll})(${JSON.stringify(query)}))`);
  }

  private async evaluate<R>(expression: string): Promise<R> {
    const asJson = `Promise.resolve(${expression}).then((value) => JSON.stringify({ value }))`;
    return JSON.parse(await this.driver.evaluate(asJson)).value;
  }
}
