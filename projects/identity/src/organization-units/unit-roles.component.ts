import { Component } from '@angular/core';
import { ExtensibleModule } from '@pergola/components/extensible';
import { LocalizationPipe } from '@pergola/core';
import { eIdentityComponents } from '../identity-components';
import { IdentityRoleDto } from '../identity-dtos';
import { ROLE_COLUMNS } from '../roles/role-props';
import { provideUnitLinks } from './provide-unit-links';
import { LinkKind, UnitLinks } from './unit-links';

const addText = 'Pergola::Identity:AddRole';

/** The roles that a unit gives its members. */
@Component({
  selector: 'abp-organization-roles',
  imports: [ExtensibleModule, LocalizationPipe],
  providers: provideUnitLinks(eIdentityComponents.OrganizationRoles, {
    component: () => UnitRolesComponent,
    permission: 'AbpIdentity.OrganizationUnits.ManageRoles',
    addText,
    columns: ROLE_COLUMNS.slice(0, 1),
  }),
  templateUrl: './unit-links.html',
})
export class UnitRolesComponent extends UnitLinks<IdentityRoleDto> {
  protected readonly kind: LinkKind<IdentityRoleDto> = {
    path: 'roles',
    availablePath: 'available-roles',
    idsField: 'roleIds',
    title: 'Pergola::Identity:RolesOf',
    addText,
    nameOf: (role) => role.name,
    // The configuration does not tell which units the user is in.
    concerns: () => true,
  };
}
