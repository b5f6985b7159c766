import { Page } from '@playwright/test';
import { button, expect } from './test';

export const dialog = (page: Page) => page.getByRole('dialog');

export const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });

export async function fill(page: Page, values: Record<string, string>) {
  for (const [name, value] of Object.entries(values)) await field(page, name).fill(value);
}

export async function save(page: Page) {
  await dialog(page).getByRole('button', { name: 'Save' }).click();
  await expect(dialog(page)).toHaveCount(0);
}

/** Searches the page's table for the one row with `text`, and picks from its menu. */
export async function rowAction(page: Page, text: string, action: string) {
  await page.getByRole('searchbox').fill(text);
  await expect(page.locator('datatable-body-row')).toHaveText([new RegExp(text)]);
  await button(page, 'Actions').click();
  await page.locator('.abp-popup').getByRole('button', { name: action }).click();
}

export async function confirmDelete(page: Page) {
  await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
}
