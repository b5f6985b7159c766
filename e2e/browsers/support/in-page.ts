// These functions are sent to the page as text, so each uses nothing from outside itself.

/** Visible elements, by a selector and by their label or text. */
export interface Query {
  css: string;
  name?: string;
}

/** What a flow can ask about an element. */
export interface State {
  text: string;
  value?: string;
  isFocused: boolean;
  /** Whether all of it is in the window. */
  isInView: boolean;
  box: { left: number; right: number; top: number; bottom: number };
  attributes: Record<string, string>;
}

export function findAll({ css, name }: Query): HTMLElement[] {
  const hasName = (element: HTMLElement) =>
    [
      element.ariaLabel,
      (element as HTMLInputElement).labels?.[0]?.innerText,
      element.innerText,
    ].some((text) => text?.trim() === name);
  return Array.from(document.querySelectorAll<HTMLElement>(css)).filter(
    (element) =>
      element.checkVisibility({ visibilityProperty: true }) &&
      (name === undefined || hasName(element)),
  );
}

export function statesOf(elements: HTMLElement[]): State[] {
  return elements.map((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return {
      text: element.innerText.replace(/\s+/g, ' ').trim(),
      value: (element as HTMLInputElement).value,
      isFocused: element === document.activeElement,
      isInView: left > -1 && top > -1 && right < innerWidth + 1 && bottom < innerHeight + 1,
      box: { left, right, top, bottom },
      attributes: Object.fromEntries(Array.from(element.attributes, (a) => [a.name, a.value])),
    };
  });
}

/** Waits for what fades or slides, and for the frame after it. */
export async function comeToRest(): Promise<void> {
  const ending = document
    .getAnimations()
    .filter((a) => a.effect?.getTiming().iterations !== Infinity);
  await Promise.allSettled(ending.map(({ finished }) => finished));
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
}

/** The middle of the first element that a pointer can reach, once that has come to rest. */
export async function aimAt(elements: HTMLElement[]): Promise<{ x: number; y: number } | null> {
  for (const element of elements) {
    const middle = () => {
      const { left, top, width, height } = element.getBoundingClientRect();
      return { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
    };
    const isHit = () => element.contains(document.elementFromPoint(middle().x, middle().y));
    if (!isHit()) element.scrollIntoView({ block: 'center', behavior: 'instant' });
    const before = middle();
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    if (before.x !== middle().x || before.y !== middle().y) return null;
    if (isHit()) return before;
  }
  return null;
}
