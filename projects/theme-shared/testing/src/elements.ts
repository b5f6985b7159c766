import { TestElement, parallel } from '@angular/cdk/testing';

/** What a screen reader would call each element. */
export function namesOf(elements: TestElement[]): Promise<string[]> {
  return parallel(() =>
    elements.map(async (element) => {
      const name = (await element.getAttribute('aria-label')) ?? (await element.text());
      return name.replace(/\s+/g, ' ');
    }),
  );
}

/** The element with that name. Without one, the error lists those that there are. */
export async function named(elements: TestElement[], name: string): Promise<TestElement> {
  const names = await namesOf(elements);
  if (!names.includes(name)) throw new Error(`There is no "${name}", only: ${names.join(', ')}.`);
  return elements[names.indexOf(name)];
}
