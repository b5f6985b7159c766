import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { extraProperties, time } from '../../internal/answer-fields';
import { extensibleInput, requiredText, stampInput } from '../dto';

const input = z.object({ displayName: requiredText(128), ...extensibleInput });
const ids = z.array(z.guid()).max(100);

const unit = z.object({
  id: z.uuid(),
  parentId: z.uuid().nullable(),
  code: z.string(),
  displayName: z.string(),
  concurrencyStamp: z.string(),
  creationTime: time,
  extraProperties,
});

export class OrganizationUnitDto extends createZodDto(unit) {}
export class OrganizationUnitListDto extends createZodDto(z.object({ items: z.array(unit) })) {}
export class CreateOrganizationUnitDto extends createZodDto(
  input.extend({ parentId: z.guid().nullish() }),
) {}
export class UpdateOrganizationUnitDto extends createZodDto(input.extend(stampInput)) {}
export class MoveOrganizationUnitDto extends createZodDto(
  z.object({ newParentId: z.guid().nullish() }),
) {}
export class UnitMembersDto extends createZodDto(z.object({ userIds: ids })) {}
export class UnitRolesDto extends createZodDto(z.object({ roleIds: ids })) {}
