/** The text of the heading of the `abp-page` around an element, if it has one. */
export function pageHeadingOf(element: Element): string | undefined {
  return element.closest('abp-page')?.querySelector('h1')?.textContent?.trim();
}
