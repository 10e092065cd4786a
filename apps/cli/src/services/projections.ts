import type { Checked } from '@lintel/design';
import { isTransient } from '@lintel/event-store';
import { rebuildReadModels, RebuildRefused, type RebuildProgress } from '@lintel/read-models';
import { EXIT } from '../exit';
import { print, printJson, printToError } from '../print/terminal';
import { withRecords } from './admin-database';
import type { StoreOptions } from './store';

const PROGRESS_EVERY_MS = 2000;

const ENGLISH = {
  progress: (events: number, expected: number): string => `Events read: ${events} of about ${expected}.`,
  waiting: 'Waiting for a long reader, such as a backup, to let go of the tables.',
  done: (events: number): string => `The read models are rebuilt. Events read: ${events}.`,
  'under-way': 'Another rebuild is under way. Wait for it to end.',
  'tables-busy':
    'The tables stayed in use for 10 minutes, so nothing was changed. Try again after the backup or check.',
  migrated: 'Lintel was upgraded meanwhile, so nothing was changed. Rebuild with the new version.',
  'bad-event': 'Nothing was changed, because this event cannot be read. Run lintel audit verify.',
  'cut-off': 'The database was lost during the rebuild. Run it again.',
};

const FRENCH: typeof ENGLISH = {
  progress: (events, expected) => `Événements lus\u00a0: ${events} sur environ ${expected}.`,
  waiting: 'En attente de la fin d’une longue lecture des tables, telle une sauvegarde.',
  done: (events) => `Les vues sont reconstruites. Événements lus\u00a0: ${events}.`,
  'under-way': 'Une autre reconstruction est en cours. Attendez qu’elle se termine.',
  'tables-busy': 'Les tables sont restées occupées 10 minutes, et rien n’a changé. Réessayez après la sauvegarde.',
  migrated: 'Lintel a été mis à niveau entre-temps, et rien n’a changé. Reconstruisez avec la nouvelle version.',
  'bad-event': 'Rien n’a changé, car cet événement est illisible. Lancez lintel audit verify.',
  'cut-off': 'La base a été perdue pendant la reconstruction. Relancez-la.',
};

export function rebuild(options: StoreOptions): Promise<Checked<number>> {
  const text = options.lang === 'fr' ? FRENCH : ENGLISH;
  let shownAt = -Infinity;
  const show = ({ events, expected, waiting }: RebuildProgress): void => {
    if (performance.now() - shownAt < PROGRESS_EVERY_MS) return;
    shownAt = performance.now();
    printToError([waiting ? text.waiting : text.progress(events, Math.max(events, expected))]);
  };

  return withRecords(options, async (records) => {
    try {
      const events = await rebuildReadModels(records, show);
      if (options.json) printJson({ rebuilt: true, events });
      else print([text.done(events)]);
      return EXIT.done;
    } catch (error) {
      if (!(error instanceof RebuildRefused) && !isTransient(error)) throw error;
      const reason = error instanceof RebuildRefused ? error.reason : 'cut-off';
      const message = `${text[reason]} ${(error as Error).message}`.trim();
      if (options.json) printJson({ rebuilt: false, reason, message });
      else printToError([message]);
      return EXIT.badInput;
    }
  });
}
