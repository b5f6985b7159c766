import { Injectable, inject } from '@angular/core';
import { ɵignoreFailure } from '@pergola/components/answers';
import { PagedResultDto, RestService } from '@pergola/core';
import { ConfirmationService, ToasterService } from '@pergola/theme-shared';
import { Observable, map, switchMap, tap } from 'rxjs';

/** The routes under `/api/identity`, on the API named `AbpIdentity`. Paths are given by segment. */
@Injectable({ providedIn: 'root' })
export class IdentityApi {
  private readonly rest = inject(RestService);
  private readonly confirmation = inject(ConfirmationService);
  private readonly toaster = inject(ToasterService);

  get<R>(path: string[], params?: object): Observable<R> {
    return this.send('GET', path, { params });
  }

  items<R>(path: string[], params?: object): Observable<R[]> {
    return this.get<PagedResultDto<R>>(path, params).pipe(map(({ items }) => items ?? []));
  }

  write<R>(method: 'POST' | 'PUT' | 'DELETE', path: string[], body?: object): Observable<R> {
    return this.send(method, path, { body });
  }

  /** Creates a record without an id, and updates one that has. */
  save<R extends { id?: string }>(collection: string, record: R): Observable<R> {
    return record.id
      ? this.write('PUT', [collection, record.id], record)
      : this.write('POST', [collection], record);
  }

  /** Asks first. Emits only if the record has gone. */
  confirmAndDelete(path: string[], name: string): Observable<unknown> {
    return this.confirmation.confirmDelete(name).pipe(
      switchMap(() => this.write('DELETE', path)),
      tap(() => this.toaster.success('AbpUi::DeletedSuccessfully')),
      ɵignoreFailure(),
    );
  }

  private send<R>(
    method: string,
    path: string[],
    rest: { params?: object; body?: object },
  ): Observable<R> {
    const url = `/api/identity/${path.map(encodeURIComponent).join('/')}`;
    return this.rest.request({ method, url, ...rest }, { apiName: 'AbpIdentity' });
  }
}
