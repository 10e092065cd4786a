import { parseArgs } from 'node:util';
import { BadData, DEFAULT_DATA_FOLDER, RealData } from './real-data';

export interface Invocation {
  readonly data: RealData;
  readonly json: boolean;
  /** Whether to rewrite this subject's part of the docs. */
  readonly write: boolean;
  readonly results: string | undefined;
}

/** Runs one of a tool's subjects. It resolves to false when a required figure is missed, and the exit status is then 1. */
export function runTool(
  tool: string,
  subjects: Readonly<Record<string, (how: Invocation) => boolean | Promise<boolean>>>,
): void {
  const usage = `Usage: npm run ${tool} -- ${Object.keys(subjects).join('|')} [--data DIR] [--json] [--write]`;
  const run = async (): Promise<boolean> => {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        data: { type: 'string', default: process.env.LINTEL_DATA ?? DEFAULT_DATA_FOLDER },
        results: { type: 'string' },
        json: { type: 'boolean', default: false },
        write: { type: 'boolean', default: false },
      },
    });
    const subject = Object.entries(subjects).find(([name]) => positionals.length === 1 && name === positionals[0]);
    if (!subject) throw new BadData(usage);
    return subject[1]({
      data: new RealData(values.data),
      json: values.json,
      write: values.write,
      results: values.results,
    });
  };
  run().then(
    (met) => (process.exitCode = met ? 0 : 1),
    (error: NodeJS.ErrnoException) => {
      const misused = error.code?.startsWith('ERR_PARSE_ARGS') === true;
      console.error(misused ? `${error.message}\n${usage}` : error instanceof BadData ? error.message : error);
      process.exitCode = misused || error instanceof BadData ? 2 : 70;
    },
  );
}
