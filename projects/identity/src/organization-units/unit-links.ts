import {
  Directive,
  OnInit,
  computed,
  effect,
  inject,
  input,
  untracked,
  viewChild,
} from '@angular/core';
import { ɵignoreFailure } from '@pergola/components/answers';
import { ExtensibleModalComponent } from '@pergola/components/extensible';
import { ListService, PagedResultDto } from '@pergola/core';
import { SelectOption } from '@pergola/theme-shared';
import { Observable, map } from 'rxjs';
import { IdentityApi } from '../identity-api';
import { OrganizationUnitDto } from '../identity-dtos';
import { OwnAccess } from '../own-access';

/** How members and roles differ in their routes and texts. */
export interface LinkKind<R> {
  path: string;
  availablePath: string;
  idsField: string;
  title: string;
  addText: string;
  nameOf: (record: R) => string;
  /** Whether adding or removing the record with that id may concern the signed-in user. */
  concerns: (id: string, own: OwnAccess) => boolean;
}

/** A unit's members or its roles, with actions to add and remove one. */
@Directive()
export abstract class UnitLinks<R extends { id: string }> implements OnInit {
  private readonly api = inject(IdentityApi);
  private readonly own = inject(OwnAccess);
  private readonly modal = viewChild.required(ExtensibleModalComponent);
  protected readonly list = inject(ListService);
  protected abstract readonly kind: LinkKind<R>;

  readonly unit = input.required<OrganizationUnitDto>();

  private readonly unitId = computed(() => this.unit().id);

  protected readonly save = ({ id }: { id: string }): Observable<unknown> =>
    this.api
      .write('PUT', this.path(this.kind.path), { [this.kind.idsField]: [id] })
      .pipe(this.own.reloadIf(this.kind.concerns(id, this.own)));

  constructor() {
    effect(() => {
      this.unitId();
      untracked(this.list.get);
    });
  }

  ngOnInit(): void {
    this.list.hookToQuery((query) =>
      this.api.get<PagedResultDto<unknown>>(this.path(this.kind.path), query),
    );
  }

  add(): void {
    this.modal().open();
  }

  remove(id: string): void {
    this.api
      .write('DELETE', this.path(this.kind.path, id))
      .pipe(this.own.reloadIf(this.kind.concerns(id, this.own)), ɵignoreFailure())
      .subscribe(this.list.getWithoutPageReset);
  }

  search(filter?: string): Observable<SelectOption[]> {
    return this.api
      .items<R>(this.path(this.kind.availablePath), { filter, maxResultCount: 20 })
      .pipe(map((items) => items.map((item) => ({ key: this.kind.nameOf(item), value: item.id }))));
  }

  private path(...rest: string[]): string[] {
    return ['organization-units', this.unitId(), ...rest];
  }
}
