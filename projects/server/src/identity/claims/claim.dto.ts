import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { extraProperties } from '../../internal/answer-fields';
import { pagedResultSchema } from '../../paging/paging';
import { extensibleInput, optionalText, requiredText, stampInput } from '../dto';
import { ClaimValueType } from './claim-type';

const input = z.object({
  name: requiredText(256),
  required: z.boolean().optional(),
  regex: optionalText(512),
  regexDescription: optionalText(128),
  description: optionalText(256),
  valueType: z.enum(ClaimValueType).optional(),
  ...extensibleInput,
});

const claimType = z.object({
  id: z.uuid(),
  name: z.string(),
  required: z.boolean(),
  regex: z.string().nullable(),
  regexDescription: z.string().nullable(),
  description: z.string().nullable(),
  valueType: z.enum(ClaimValueType),
  concurrencyStamp: z.string(),
  extraProperties,
});

const claims = z.array(
  z.object({ claimType: requiredText(256), claimValue: z.string().max(1024) }),
);

export class ClaimTypeDto extends createZodDto(claimType) {}
export class ClaimTypePageDto extends createZodDto(pagedResultSchema(claimType)) {}
export class CreateClaimTypeDto extends createZodDto(input) {}
export class UpdateClaimTypeDto extends createZodDto(input.extend(stampInput)) {}
export class ClaimListDto extends createZodDto(z.object({ items: claims })) {}
export class ClaimsDto extends createZodDto(z.object({ claims: claims.max(100) })) {}
