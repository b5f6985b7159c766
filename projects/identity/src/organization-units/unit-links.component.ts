import {
  Component,
  Directive,
  OnInit,
  Provider,
  computed,
  effect,
  forwardRef,
  inject,
  input,
  untracked,
  viewChild,
} from '@angular/core';
import {
  EntityProp,
  ExtensibleModalComponent,
  ExtensibleModule,
  provideExtensiblePage,
} from '@pergola/components/extensible';
import { AbpValidators, ListService, LocalizationPipe, PagedResultDto } from '@pergola/core';
import { LookupOption } from '@pergola/theme-shared';
import { Observable, map } from 'rxjs';
import { IdentityApi, ignoreFailure } from '../identity-api';
import { eIdentityComponents } from '../identity-components';
import { OrganizationUnitDto } from '../identity-dtos';
import { ROLE_COLUMNS } from '../roles/role-props';
import { USER_COLUMNS } from '../users/user-props';

interface Linked {
  id: string;
  userName?: string;
  name?: string | null;
}

/** How members and roles differ: in their routes, texts and permission. */
interface Kind {
  path: string;
  available: string;
  idsField: string;
  title: string;
  addText: string;
}

/** A unit's members or its roles, with actions to add and remove one. */
@Directive()
export abstract class UnitLinks implements OnInit {
  private readonly api = inject(IdentityApi);
  private readonly modal = viewChild.required(ExtensibleModalComponent);
  protected readonly list = inject(ListService);
  protected abstract readonly kind: Kind;

  readonly unit = input.required<OrganizationUnitDto>();

  private readonly unitId = computed(() => this.unit().id);

  protected readonly save = ({ id }: Linked): Observable<unknown> =>
    this.api.write('PUT', this.path(this.kind.path), { [this.kind.idsField]: [id] });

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

  remove({ id }: Linked): void {
    this.api
      .write('DELETE', this.path(this.kind.path, id))
      .pipe(ignoreFailure())
      .subscribe(this.list.getWithoutPageReset);
  }

  search(filter?: string): Observable<LookupOption[]> {
    return this.api
      .items<Linked>(this.path(this.kind.available), { filter, maxResultCount: 20 })
      .pipe(
        map((items) =>
          items.map(({ id, userName, name }) => ({ key: userName ?? name ?? id, value: id })),
        ),
      );
  }

  private path(...rest: string[]): string[] {
    return ['organization-units', this.unitId(), ...rest];
  }
}

function provideLinks(
  key: string,
  child: string,
  label: string,
  addText: string,
  columns: unknown[],
): Provider[] {
  const permission = `AbpIdentity.OrganizationUnits.${child}`;
  return [
    ListService,
    provideExtensiblePage<Linked>(key, {
      entityProps: columns as EntityProp<Linked>[],
      formProps: [
        {
          type: 'typeahead',
          name: 'id',
          displayName: label,
          validators: () => [AbpValidators.required()],
          options: ({ getInjected }, text) => getInjected(UnitLinks).search(text),
        },
      ],
      entityActions: [
        {
          text: 'Pergola::Identity:Remove',
          icon: 'fas fa-xmark',
          showOnlyIcon: true,
          permission,
          action: (d) => d.getInjected(UnitLinks).remove(d.record),
        },
      ],
      toolbarActions: [
        {
          text: addText,
          icon: 'fas fa-plus',
          btnClass: 'btn btn-sm btn-outline-secondary',
          permission,
          action: (d) => d.getInjected(UnitLinks).add(),
        },
      ],
    }),
  ];
}

/** The members of a unit. */
@Component({
  selector: 'abp-organization-members',
  imports: [ExtensibleModule, LocalizationPipe],
  providers: [
    provideLinks(
      eIdentityComponents.OrganizationMembers,
      'ManageMembers',
      'AbpIdentity::UserName',
      'Pergola::Identity:AddMember',
      USER_COLUMNS.slice(0, 2),
    ),
    { provide: UnitLinks, useExisting: forwardRef(() => UnitMembersComponent) },
  ],
  templateUrl: './unit-links.component.html',
})
export class UnitMembersComponent extends UnitLinks {
  protected readonly kind = {
    path: 'members',
    available: 'available-users',
    idsField: 'userIds',
    title: 'Pergola::Identity:MembersOf',
    addText: 'Pergola::Identity:AddMember',
  };
}

/** The roles that a unit gives its members. */
@Component({
  selector: 'abp-organization-roles',
  imports: [ExtensibleModule, LocalizationPipe],
  providers: [
    provideLinks(
      eIdentityComponents.OrganizationRoles,
      'ManageRoles',
      'AbpIdentity::RoleName',
      'Pergola::Identity:AddRole',
      ROLE_COLUMNS.slice(0, 1),
    ),
    { provide: UnitLinks, useExisting: forwardRef(() => UnitRolesComponent) },
  ],
  templateUrl: './unit-links.component.html',
})
export class UnitRolesComponent extends UnitLinks {
  protected readonly kind = {
    path: 'roles',
    available: 'available-roles',
    idsField: 'roleIds',
    title: 'Pergola::Identity:RolesOf',
    addText: 'Pergola::Identity:AddRole',
  };
}
