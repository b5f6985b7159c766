import { z } from 'zod';

// Fields that the schemas of several modules' answers have.

export const extraProperties = z.record(z.string(), z.unknown());
export const time = z.iso.datetime();
export const textOrNull = z.string().nullable();
