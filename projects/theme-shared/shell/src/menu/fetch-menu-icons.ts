import { MenuRoute } from '@pergola/core';

/**
 * A browser asks for a font when it first lays out one of its characters. Laying out the menu's
 * icons for a moment lets their font travel while the first page is still being built.
 */
export function fetchMenuIcons(document: Document, items: readonly MenuRoute[]): void {
  const icons = items.flatMap(({ iconClass: className }) =>
    className ? Object.assign(document.createElement('i'), { className }) : [],
  );
  // A server's document has no fonts.
  if (!icons.length || !document.fonts) return;
  document.body.append(...icons);
  document.body.getBoundingClientRect();
  icons.forEach((icon) => icon.remove());
}
