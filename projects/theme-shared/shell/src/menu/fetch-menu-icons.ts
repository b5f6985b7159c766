import { MenuRoute } from '@pergola/core';

/**
 * A browser asks for a font when it first lays out one of its characters. Laying out the menu's
 * icons for a moment lets their font travel while the first page is still being built.
 */
export function fetchMenuIcons(document: Document, items: readonly MenuRoute[]): void {
  const icons = items.flatMap(({ iconClass: className }) =>
    className ? Object.assign(document.createElement('i'), { className }) : [],
  );
  // A server has no fonts, and a page that it has rendered has its icons already.
  if (!icons.length || !document.fonts || document.querySelector('main')) return;
  document.body.append(...icons);
  document.body.getBoundingClientRect();
  icons.forEach((icon) => icon.remove());
}
