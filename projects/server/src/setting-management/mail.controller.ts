import { Body, Controller, Get, Logger, Post, Res } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { ApiNoContentResponse, ApiOkResponse } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Authorize } from '../authorization/authorize';
import { currentTenantId } from '../current-user/current-tenant';
import { UnitOfWork } from '../data/unit-of-work/decorator';
import { PergolaError, UserFriendlyError } from '../errors/errors';
import { currentScope } from '../identity/identity-data';
import { hasCode } from '../internal/error-codes';
import { RateLimits } from '../internal/rate-limits';
import { mailOptions, MailSender } from '../mail/mail-sender';
import { ModuleErrors } from '../ui-texts/module-errors';
import { EMAILING } from './definitions';
import { MailSettings } from './mail-settings';
import { MailSettingsDto, TestMailDto, UpdateMailSettingsDto } from './mail.dto';
import { settingManagementOptions } from './setting-management-options';

@Authorize(EMAILING)
@Controller('api/setting-management/emailing')
export class MailSettingsController {
  private readonly appAddress: string | null;
  private readonly testLimit: number;

  constructor(
    modules: ModulesContainer,
    private readonly settings: MailSettings,
    private readonly sender: MailSender,
    private readonly limits: RateLimits,
    private readonly errors: ModuleErrors,
  ) {
    // The option may be written `Name <address>`.
    this.appAddress = mailOptions.one(modules)?.from?.match(/[^\s<]+@[^\s>]+/)?.[0] ?? null;
    this.testLimit = settingManagementOptions.one(modules)?.maxTestMailsPerMinute ?? 3;
    if (!Number.isInteger(this.testLimit) || this.testLimit < 1) {
      throw new Error('maxTestMailsPerMinute must be a whole number above 0.');
    }
  }

  @Get()
  @ApiOkResponse({ type: MailSettingsDto })
  async get(): Promise<MailSettingsDto> {
    const stored = await this.settings.find();
    return {
      smtpHost: stored?.smtpHost ?? null,
      smtpPort: stored?.smtpPort ?? 587,
      smtpUserName: stored?.smtpUserName ?? null,
      smtpPassword: null,
      smtpDomain: stored?.smtpDomain ?? null,
      smtpEnableSsl: stored?.smtpEnableSsl ?? true,
      smtpUseDefaultCredentials: stored?.smtpUseDefaultCredentials ?? false,
      defaultFromAddress:
        stored?.defaultFromAddress ?? (currentTenantId() ? null : this.appAddress),
      defaultFromDisplayName: stored?.defaultFromDisplayName ?? null,
    };
  }

  @Post()
  @ApiNoContentResponse()
  update(@Body() input: UpdateMailSettingsDto): Promise<void> {
    return this.settings.save(input);
  }

  @Post('send-test-email')
  @Authorize(`${EMAILING}.Test`)
  // A transaction would hold SQLite's one write lock for as long as the mail server takes.
  @UnitOfWork({ isTransactional: false })
  @ApiNoContentResponse()
  async sendTest(
    @Body() input: TestMailDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<void> {
    // The host's server is not for a tenant to send texts of its choosing through.
    if (currentTenantId() && !(await this.settings.find())?.smtpHost) {
      throw this.errors.create('SettingManagement', 'NoMailServer');
    }
    await this.limits.admit('test-mail', this.testLimit, reply, currentScope());
    const { senderEmailAddress: from, targetEmailAddress: to, subject, body } = input;
    try {
      await this.sender.send({ from, to, subject, text: body ?? '' });
    } catch (error) {
      if (error instanceof UserFriendlyError) throw error;
      // What the other end said stays in the log: it need not be a mail server at all.
      const isUnreachable = error instanceof PergolaError;
      new Logger('Mail').warn(
        `A test message failed: ${String(isUnreachable ? error.cause : error)}`,
      );
      if (isUnreachable) throw this.errors.create('SettingManagement', 'MailServerUnreachable');
      const name = hasCode(error, 'EAUTH') ? 'MailLoginRefused' : 'MailSendingFailed';
      throw this.errors.create('SettingManagement', name);
    }
  }
}
