import { useDebouncedCallback, useWindowEvent } from '@mantine/hooks';
import { useRef, useState } from 'react';
import { useSession } from '../shared/session';
import { isObject, same, type JsonObject } from './json';
import { TYPING_PAUSE_MS } from './use-inspection';

export interface Saved {
  readonly revision: number;
  readonly design: JsonObject;
}
interface Draft {
  readonly base: Saved;
  readonly design: JsonObject;
}

export interface Work extends Draft {
  readonly dirty: boolean;
  /** False when the browser refused to store it. */
  readonly kept: boolean;
  readonly edit: (design: JsonObject) => void;
  /** Carries on from another revision, with this design or else with what has been typed so far. */
  readonly rebase: (base: Saved, design?: JsonObject) => void;
}

function read(key: string): Draft | undefined {
  try {
    const draft = JSON.parse(localStorage.getItem(key) ?? '') as Draft;
    return isObject(draft.design) && isObject(draft.base.design) ? draft : undefined;
  } catch {
    return undefined;
  }
}

/** Unsaved work, with the revision that it started from. All of a person's tabs share it. */
export function useDraft(submissionId: string, saved: Saved, editable: boolean): Work {
  const key = `lintel.draft.${useSession().me?.person.id}.${submissionId}`;
  const [stored, setStored] = useState(() => read(key));
  const [kept, setKept] = useState(true);
  useWindowEvent('storage', (event) => event.key === key && setStored(read(key)));

  const write = (draft: Draft): void => {
    try {
      if (same(draft.design, draft.base.design)) localStorage.removeItem(key);
      else localStorage.setItem(key, JSON.stringify(draft));
      setKept(true);
    } catch {
      setKept(false);
    }
  };
  // Writing out a large building takes longer than a key should.
  const writeSoon = useDebouncedCallback(write, { delay: TYPING_PAUSE_MS, flushOnUnmount: true });
  useWindowEvent('pagehide', () => writeSoon.flush());
  const store = (draft: Draft): void => {
    setStored(draft);
    writeSoon(draft);
    if (draft.design.kind !== 'building') writeSoon.flush();
  };
  const differs = stored && !same(stored.design, stored.base.design) && !same(stored.design, saved.design);
  // Just after saving, the draft is ahead of what the page last heard from the server.
  const stands = editable && stored && (differs || stored.base.revision > saved.revision);
  const { base, design } = stands ? stored : { base: saved, design: saved.design };
  const latest = useRef(design);
  latest.current = design;
  return {
    base,
    design,
    dirty: !same(design, base.design),
    kept,
    edit: (edited) => store({ base, design: edited }),
    rebase: (onto, merged = latest.current) => store({ base: onto, design: merged }),
  };
}
