import { RE2JS } from 're2js';
import { z } from 'zod';
import { ValidationError } from '../../errors/errors';
import { ClaimValueType, type IdentityClaimType } from './claim-type';

const formats: Record<ClaimValueType, z.ZodType> = {
  [ClaimValueType.String]: z.string(),
  [ClaimValueType.Int]: z.string().regex(/^-?\d{1,15}$/),
  [ClaimValueType.Boolean]: z.string().regex(/^(true|false)$/i),
  [ClaimValueType.DateTime]: z.iso.datetime({ offset: true, local: true }).or(z.iso.date()),
};

const MAX_INSTRUCTIONS = 5000;

/** A tenant's administrator writes the pattern, so it runs on an engine that cannot backtrack. */
export function compilePattern(pattern: string): RE2JS {
  try {
    const compiled = RE2JS.compile(pattern);
    if (compiled.programSize() > MAX_INSTRUCTIONS) throw new Error('The pattern repeats too much.');
    return compiled;
  } catch (error) {
    throw new ValidationError([
      { message: `regex: ${(error as Error).message}`, members: ['regex'] },
    ]);
  }
}

export function isValidClaim(type: IdentityClaimType, value: string): boolean {
  if (!value.trim()) return !type.required;
  if (!formats[type.valueType].safeParse(value).success) return false;
  return !type.regex || compilePattern(type.regex).matcher(value).find();
}
