import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { extensibleInput, requiredText, stampInput } from '../dto';
import { email, password, profileFields, profileInput } from '../users/user.dto';

const appName = requiredText(64);
const resetToken = z.object({ userId: z.guid(), resetToken: z.string().min(1).max(1024) });

export class LoginDto extends createZodDto(
  z.object({
    userNameOrEmailAddress: requiredText(256),
    password,
    rememberMe: z.boolean().nullish(),
  }),
) {}
export class LoginResultDto extends createZodDto(
  z.object({ result: z.int(), description: z.string() }),
) {}
export class CurrentClaimsDto extends createZodDto(
  z.object({ claims: z.array(z.object({ type: z.string(), value: z.string() })) }),
) {}
export class RegisterDto extends createZodDto(
  z.object({
    userName: requiredText(256),
    emailAddress: email,
    password,
    appName,
    ...extensibleInput,
  }),
) {}
export class SendResetLinkDto extends createZodDto(
  z.object({
    email,
    appName,
    returnUrl: z.string().max(2048).nullish(),
    returnUrlHash: z.string().max(2048).nullish(),
  }),
) {}
export class ResetTokenDto extends createZodDto(resetToken) {}
export class ResetPasswordDto extends createZodDto(resetToken.extend({ password })) {}
export class ChangePasswordDto extends createZodDto(
  z
    .object({ currentPassword: z.string().max(128).nullish(), newPassword: password })
    .refine((input) => input.currentPassword !== input.newPassword, {
      path: ['newPassword'],
      message: 'Expected a password other than the current one',
    }),
) {}
export class ProfileDto extends createZodDto(
  z.object({
    ...profileFields,
    concurrencyStamp: z.string(),
    isExternal: z.boolean(),
    hasPassword: z.boolean(),
  }),
) {}
export class UpdateProfileDto extends createZodDto(
  profileInput.partial({ userName: true, email: true }).extend(stampInput),
) {}
