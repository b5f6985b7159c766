import { HttpClient, HttpErrorResponse } from '@angular/common/http';
import { Injectable, Injector, inject } from '@angular/core';
import { firstValueFrom } from 'rxjs';
import { EnvironmentService } from '../environment/environment.service';
import { joinUrl } from '../environment/api-url';

/** The app shows nothing while it waits for these requests, so they must end. */
const TIMEOUT_MS = 30_000;

/** The requests that the shell itself makes, under `/api/abp/`. */
@Injectable({ providedIn: 'root' })
export class ShellApi {
  readonly #injector = inject(Injector);
  readonly #environment = inject(EnvironmentService);

  /** Rejects unless the answer passes `isValid`: a proxy or a login page may answer instead. */
  async get<T>(
    path: string,
    isValid: (body: T) => boolean,
    params?: Record<string, string | boolean>,
  ): Promise<T> {
    const url = joinUrl(this.#environment.getApiUrl(), `api/abp/${path}`);
    const request = () =>
      firstValueFrom(this.#injector.get(HttpClient).get<T>(url, { params, timeout: TIMEOUT_MS }));
    // The interceptor forgets a tenant that the server rejects, so a second try can succeed.
    const body = await request().catch((error: unknown) => {
      if (isTenantError(error)) return request();
      throw error;
    });
    if (!body || !isValid(body)) throw new Error(`${url} did not answer as an ABP server does.`);
    return body;
  }
}

/** Whether the server has refused a request because its tenant is unknown or inactive. */
export function isTenantError(error: unknown): boolean {
  return error instanceof HttpErrorResponse && error.headers.has('Abp-Tenant-Resolve-Error');
}
