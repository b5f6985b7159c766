import { Component } from '@angular/core';
import { ExtensibleModule } from '@pergola/components/extensible';
import { LocalizationPipe } from '@pergola/core';
import { eIdentityComponents } from '../identity-components';
import { IdentityUserDto } from '../identity-dtos';
import { USER_COLUMNS } from '../users/user-columns';
import { provideUnitLinks } from './provide-unit-links';
import { LinkKind, UnitLinks } from './unit-links';

const addText = 'Pergola::Identity:AddMember';

/** The members of a unit. */
@Component({
  selector: 'abp-organization-members',
  imports: [ExtensibleModule, LocalizationPipe],
  providers: provideUnitLinks(eIdentityComponents.OrganizationMembers, {
    component: () => UnitMembersComponent,
    permission: 'AbpIdentity.OrganizationUnits.ManageMembers',
    addText,
    columns: USER_COLUMNS.slice(0, 2),
  }),
  templateUrl: './unit-links.html',
})
export class UnitMembersComponent extends UnitLinks<IdentityUserDto> {
  protected readonly kind: LinkKind<IdentityUserDto> = {
    path: 'members',
    availablePath: 'available-users',
    idsField: 'userIds',
    title: 'Pergola::Identity:MembersOf',
    addText,
    nameOf: (user) => user.userName,
    concerns: (id, own) => own.isUser(id),
  };
}
