import { Injectable } from '@nestjs/common';
import { createTransport, type Transporter } from 'nodemailer';
import { Settings } from '../settings';

export interface Mail {
  /** One bare address. */
  readonly to: string;
  /** Lintel's own words. What users typed belongs in `text`. */
  readonly subject: string;
  readonly text: string;
  /** Letters, digits, dots and hyphens. The same on every attempt, so that a mail system can drop a repeat. */
  readonly id?: string;
}

const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 20_000 };
const ONE_ADDRESS = /^[^\s\p{Cc}@,;:<>()"\\]+@[^\s\p{Cc}@,;:<>()"\\]+$/u;

/** Sends plain text through the operator's SMTP server. */
@Injectable()
export class Mailer {
  private readonly transport?: Transporter;

  constructor(private readonly settings: Settings) {
    this.transport = settings.mail && createTransport({ url: settings.mail.smtpUrl, ...TIMEOUTS });
  }

  get configured(): boolean {
    return this.transport !== undefined;
  }

  /** Resolves once the server has taken the message, and throws if it has not. */
  async send({ to, subject, text, id }: Mail): Promise<void> {
    const from = this.settings.mail?.from;
    if (!this.transport || !from) throw new Error('Email is not set up. Set LINTEL_SMTP_URL.');
    if (!ONE_ADDRESS.test(to)) throw new Error('The recipient is not one email address.');
    await this.transport.sendMail({
      from: { name: 'Lintel', address: from },
      to: { name: '', address: to },
      subject: subject.replace(/\p{Cc}+/gu, ' '),
      text,
      messageId: id && `<${id}@${from.split('@')[1]}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
  }
}
