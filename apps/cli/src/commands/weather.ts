import type { Checked } from '@lintel/design';
import { readWeather } from '@lintel/formats';
import { Option, type Command } from 'commander';
import { accept, BadInput, inFile, type FileProblem } from '../bad-input';
import { clientCommand, wholeNumber } from '../client/command';
import type { ClientOptions } from '../client/server';
import { JurisdictionWeather } from '../client/weather';
import { readBytes } from '../files';
import { decimal, table } from '../print/layout';
import { print, printJson, printToError } from '../print/terminal';
import { wording } from '../print/wording';
import { downloadZip, PUBLISHED_ADDRESS } from '../weather/download';
import { addToLibrary, libraryEntries, libraryFolder, summaryOf, type StationSummary } from '../weather/library';
import { epwInZip, isZip } from '../weather/unzip';

interface WeatherOptions extends ClientOptions {
  readonly jurisdiction?: string;
}

export function addWeatherCommands(program: Command): void {
  const weather = program.command('weather').description('keep measured weather years, here or on a server');
  const command = (name: string, description: string): Command =>
    clientCommand(weather, name, description).option(
      '--jurisdiction <id>',
      "a jurisdiction's weather on the server, in place of your own library",
    );

  command('add', 'install EPW files')
    .argument('<files...>', 'each an EPW file, gzipped or not, or a zip that holds one')
    .action((files: string[], options: WeatherOptions) =>
      install(files, options, (file) => {
        const bytes = readBytes(file);
        return bytes.ok && isZip(bytes.value) ? epwInZip(bytes.value) : bytes;
      }),
    );

  command('list', 'list the stations installed').action(list);

  const from = new Option('--from <url>', 'the folder that holds NAME.zip').default(PUBLISHED_ADDRESS);
  command('fetch', 'download published CWEC files, and install them')
    .argument('<names...>', 'such as CAN_ON_Toronto.Intl.AP.716240_CWEC2020')
    .addOption(from.env('LINTEL_WEATHER_URL'))
    .option('--timeout <seconds>', 'for each download', wholeNumber, 120)
    .action((names: string[], options: WeatherOptions & { from: string; timeout: number }) =>
      install(names, options, async (name) => {
        printToError([wording(options)('weather-fetching', { name })]);
        const zip = await downloadZip(options.from, name, options.timeout);
        return zip.ok ? epwInZip(zip.value) : zip;
      }),
    );
}

/** A bad file does not stop the rest. Its problems come at the end. */
async function install(
  names: readonly string[],
  options: WeatherOptions,
  epwOf: (name: string) => Checked<Buffer> | Promise<Checked<Buffer>>,
): Promise<void> {
  const say = wording(options);
  const server = await jurisdictionOf(options);
  const installed: StationSummary[] = [];
  const problems: FileProblem[] = [];
  const tell = options.json ? printToError : print;
  for (const name of names) {
    try {
      const bytes = accept(inFile(name, await epwOf(name)));
      const station = summaryOf(accept(inFile(name, readWeather(bytes))));
      const { replaced, ...kept } = server ? await server.install(bytes) : addToLibrary(bytes, station);
      installed.push({ ...station, ...kept });
      tell([
        say('weather-installed', { ...station, place: options.jurisdiction ?? libraryFolder() }),
        ...replaced.map((old) => say('weather-replaced', { station: old.station, source: old.source })),
      ]);
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      problems.push(...error.problems.map((problem) => ({ file: name, ...problem })));
    }
  }
  if (problems.length > 0) throw new BadInput(problems);
  if (options.json) printJson(installed);
}

async function list(options: WeatherOptions): Promise<void> {
  const stations = (await jurisdictionOf(options))?.stations ?? libraryEntries();
  if (options.json) return printJson(stations);
  const rows = stations.map(({ station, province, source, latitudeDeg, longitudeDeg }) => [
    station,
    province,
    source,
    ...[latitudeDeg, longitudeDeg].map((degrees) => `${decimal(degrees, 2, options.lang)}°`),
  ]);
  const figures = { count: stations.length, place: options.jurisdiction ?? libraryFolder() };
  print([...table(rows, [3, 4]), wording(options)(rows.length > 0 ? 'weather-listed' : 'weather-none', figures)]);
}

async function jurisdictionOf(options: WeatherOptions): Promise<JurisdictionWeather | undefined> {
  return options.jurisdiction === undefined ? undefined : JurisdictionWeather.open(options.jurisdiction, options);
}
