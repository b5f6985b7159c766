import { CultureTexts } from '@pergola/core';

/** The theme's own texts. The translations are model-made. */
export const SIDEBAR_TEXTS: readonly CultureTexts[] = [
  inCulture('en', { CollapseMenu: 'Collapse the menu', ExpandMenu: 'Expand the menu' }),
  inCulture('ar', { CollapseMenu: 'طي القائمة', ExpandMenu: 'توسيع القائمة' }),
  inCulture('de', { CollapseMenu: 'Menü einklappen', ExpandMenu: 'Menü ausklappen' }),
  inCulture('tr', { CollapseMenu: 'Menüyü daralt', ExpandMenu: 'Menüyü genişlet' }),
  inCulture('zh-Hans', { CollapseMenu: '收起菜单', ExpandMenu: '展开菜单' }),
];

function inCulture(
  culture: string,
  texts: Record<'CollapseMenu' | 'ExpandMenu', string>,
): CultureTexts {
  return { culture, fallback: true, resources: [{ resourceName: 'Pergola', texts }] };
}
