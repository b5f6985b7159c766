export { type Mail, type MailOptions, MailSender } from './mail-sender';
export { MailModule } from './mail.module';
