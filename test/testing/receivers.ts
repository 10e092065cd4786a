import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { cleanups } from './processes';

/** An SMTP server on loopback. It turns away the next `busyFor` messages. */
export async function startMailbox() {
  const mailbox = { url: '', busyFor: 0, mails: [] as any[] };
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS', 'AUTH'],
    disableReverseLookup: true,
    async onData(stream: any, { envelope }: any, done: (error?: Error) => void) {
      const mail = await simpleParser(stream);
      if (mailbox.busyFor-- > 0) return done(Object.assign(new Error('Busy'), { responseCode: 451 }));
      mailbox.mails.push({ ...mail, recipients: envelope.rcptTo.map(({ address }: any) => address) });
      done();
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  cleanups.push(() => new Promise((resolve) => server.close(resolve)));
  mailbox.url = `smtp://127.0.0.1:${server.server.address().port}`;
  return mailbox;
}

/** An HTTP server on loopback that keeps what it is sent, and answers with `status`. */
export async function startReceiver() {
  const receiver = { url: '', status: 204, posts: [] as { path?: string; headers: any; body: string }[] };
  const server = createServer(async (request, response) => {
    receiver.posts.push({ path: request.url, headers: request.headers, body: await text(request) });
    response.writeHead(receiver.status).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  cleanups.push(() => once(server.close(), 'close'));
  receiver.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return receiver;
}
