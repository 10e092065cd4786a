import type { StationSummary } from '../weather/library';
import { accepted, badInput, Server, type ClientOptions } from './server';

interface Jurisdiction {
  readonly id: string;
  readonly weather: readonly (StationSummary & { readonly hash: string })[];
}

const FIELDS = 'id weather { hash station province latitudeDeg longitudeDeg source }';

/** The weather installed in one jurisdiction of a server. */
export class JurisdictionWeather {
  private constructor(
    private readonly server: Server,
    private jurisdiction: Jurisdiction,
  ) {}

  static async open(id: string, options: ClientOptions): Promise<JurisdictionWeather> {
    const server = new Server(options);
    const { jurisdictions } = await server.query<{ jurisdictions: Jurisdiction[] }>(`{ jurisdictions { ${FIELDS} } }`);
    const found = jurisdictions.find((each) => each.id === id);
    if (found) return new JurisdictionWeather(server, found);
    throw badInput('client-jurisdiction-unclear', { ids: jurisdictions.map((each) => each.id).join(', ') });
  }

  get stations(): Jurisdiction['weather'] {
    return this.jurisdiction.weather;
  }

  async install(epw: Buffer): Promise<{ replaced: StationSummary[] }> {
    const before = this.stations;
    const input = { jurisdictionId: this.jurisdiction.id, fileBase64: epw.toString('base64') };
    const selection = `... on Jurisdiction { ${FIELDS} }`;
    this.jurisdiction = accepted(await this.server.mutate<Jurisdiction>('installWeather', input, selection));
    return { replaced: before.filter((old) => !this.stations.some(({ hash }) => hash === old.hash)) };
  }
}
