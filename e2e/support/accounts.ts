import { APIRequestContext, expect } from '@playwright/test';
import { randomUUID } from 'node:crypto';

export const PASSWORD = 'Sample-pass1';

/** A name that no other test uses, as they share one database. */
export const unique = (prefix: string) => `${prefix}-${randomUUID().slice(0, 8)}`;

/** Calls the API with the context's cookies and its anti-forgery token. */
export async function call(request: APIRequestContext, method: string, url: string, data?: object) {
  const { cookies } = await request.storageState();
  const token = cookies.find(({ name }) => name === 'XSRF-TOKEN')?.value;
  const headers = token ? { RequestVerificationToken: token } : undefined;
  const response = await request.fetch(url, { method, data, headers });
  const text = await response.text();
  expect(response.ok(), `${method} ${url}: ${response.status()} ${text}`).toBe(true);
  return text ? JSON.parse(text) : undefined;
}

/** Signs in. A sample account's password comes from the API. */
export async function signIn(request: APIRequestContext, userName: string) {
  const { items } = await call(request, 'GET', '/api/app/sample-accounts');
  const password = items.find((item) => item.userName === userName)?.password ?? PASSWORD;
  const login = { userNameOrEmailAddress: userName, password };
  expect((await call(request, 'POST', '/api/account/login', login)).result).toBe(1);
  await call(request, 'GET', '/api/abp/application-configuration');
}

export async function createUser(request: APIRequestContext, roleNames: string[] = []) {
  const userName = unique('sample-user');
  const user = { userName, email: `${userName}@example.com`, password: PASSWORD, isActive: true };
  await call(request, 'POST', '/api/identity/users', { ...user, roleNames });
  return userName;
}
