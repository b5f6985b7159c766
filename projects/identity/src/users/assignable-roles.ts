import { Injectable, inject, signal } from '@angular/core';
import { Observable, tap } from 'rxjs';
import { IdentityApi } from '../identity-api';
import { IdentityRoleDto } from '../identity-dtos';

/** The roles on offer in the user form. They are loaded once each time that it opens. */
@Injectable()
export class AssignableRoles {
  private readonly api = inject(IdentityApi);
  private readonly loaded = signal<readonly IdentityRoleDto[]>([]);

  readonly roles = this.loaded.asReadonly();

  load(): Observable<IdentityRoleDto[]> {
    return this.api
      .items<IdentityRoleDto>(['users', 'assignable-roles'])
      .pipe(tap((roles) => this.loaded.set(roles)));
  }
}
