import { print, printJson } from '../print/terminal';
import { Server, type ClientOptions } from './server';

interface HistoryEvent {
  readonly type: string;
  readonly at: string;
  readonly role: string;
  readonly actor: { readonly name: string | null };
}

const FIELDS = 'history { id type at role actor { id name } data }';

export async function history(id: string, options: ClientOptions): Promise<void> {
  const { history: events } = await new Server(options).submission<{ history: HistoryEvent[] }>(id, FIELDS);
  if (options.json) return printJson(events);
  const width = Math.max(...events.map(({ type }) => type.length));
  print(
    events.map(({ at, type, role, actor }) =>
      `${at}  ${type.padEnd(width)}  ${role.toLowerCase()} ${actor.name ?? ''}`.trimEnd(),
    ),
  );
}
