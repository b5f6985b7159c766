import { Injectable, Logger } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { createTransport } from 'nodemailer';
import { Slot } from '../internal/slot';

/** A plain-text message to one address. */
export interface Mail {
  to: string;
  subject: string;
  text: string;
}

/** Options of `MailModule`. */
export interface MailOptions {
  /** Such as `smtps://user:password@host:465`. Without it, mail goes to the log in development. */
  smtpUrl?: string;
  /** The sender's address. Needed with `smtpUrl`. */
  from?: string;
}

export const mailOptions = new Slot<MailOptions>('MailModule.forRoot()');

/** Sends mail. Replace it to use something other than SMTP. */
@Injectable()
export class MailSender {
  /** Resolves once the message has been accepted. */
  async send(mail: Mail): Promise<void> {
    // A message can hold a reset link, which must not reach a production log.
    if (process.env['NODE_ENV'] !== 'development') {
      throw new Error('Mail cannot be sent: give MailModule.forRoot() an smtpUrl.');
    }
    new Logger('Mail').warn(`Not sent, to ${mail.to}: ${mail.subject}\n${mail.text}`);
  }
}

/** Sends by SMTP where the options name a server. */
@Injectable()
export class SmtpMailSender extends MailSender {
  private readonly options: MailOptions;

  constructor(modules: ModulesContainer) {
    super();
    const { smtpUrl, from } = (this.options = mailOptions.one(modules) ?? {});
    if (smtpUrl && !(/^smtps?:\/\//.test(smtpUrl) && URL.canParse(smtpUrl))) {
      // The URL holds a password, so it stays out of the message.
      throw new Error('smtpUrl must look like smtps://user:password@host:465.');
    }
    if (smtpUrl && !from) throw new Error('With an smtpUrl, MailModule needs a from address.');
  }

  override async send(mail: Mail): Promise<void> {
    const { smtpUrl, from } = this.options;
    if (!smtpUrl) return super.send(mail);
    const url = new URL(smtpUrl);
    // Nodemailer reads its options from the URL alone, and would wait for minutes.
    for (const name of ['connectionTimeout', 'greetingTimeout', 'socketTimeout']) {
      if (!url.searchParams.has(name)) url.searchParams.set(name, '15000');
    }
    // As an object, the address is not parsed into several.
    const to = { name: '', address: mail.to };
    await createTransport(url.href).sendMail({ from, to, subject: mail.subject, text: mail.text });
  }
}
