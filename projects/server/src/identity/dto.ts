import { z } from 'zod';
import { extraProperties } from '../internal/answer-fields';

/** The fields that every extensible input has. */
export const extensibleInput = {
  extraProperties: extraProperties
    .nullish()
    .transform((value) => value ?? undefined)
    .optional(),
};

/** The field that every update has. */
export const stampInput = { concurrencyStamp: z.string().max(40).nullish() };

/** A name: neither blank nor holding control characters. */
export function requiredText(maxLength: number): z.ZodString {
  return z
    .string()
    .trim()
    .min(1)
    .max(maxLength)
    .regex(/^\P{Cc}*$/u);
}

/** A text that a client clears by sending null or an empty one. */
export function optionalText(
  maxLength: number,
): z.ZodOptional<z.ZodType<string | null, string | null>> {
  return z
    .string()
    .trim()
    .max(maxLength)
    .nullable()
    .transform((text) => text || null)
    .optional();
}
