import { withProgress } from './progress';

function shown(isTTY: boolean, timesMs: number[]) {
  const written: string[] = [];
  let time = 0;
  withProgress(
    'en',
    (onProgress) => {
      for (time of timesMs) onProgress?.({ stage: 'proposed', share: time / 1000 });
    },
    { isTTY, write: (text) => written.push(text) },
    () => time,
  );
  return written;
}

it('rewrites one line of a terminal during a long run, and clears it', () => {
  const line = (percent: number) => `\r\x1b[KSimulating the proposed building… ${percent} %`;
  expect(shown(true, [100, 500, 550, 700])).toEqual([line(50), line(70), '\r\x1b[K']);
});

it('writes nothing for a short run, or to a pipe', () => {
  expect([shown(true, [100, 499]), shown(false, [900])]).toEqual([[], []]);
});
