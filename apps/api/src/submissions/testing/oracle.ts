export interface Result {
  readonly ending: 'completed' | 'failed';
  readonly warnings: string[];
  /** The figure of the one finding, if it fails. */
  readonly failsAt?: number;
  readonly estimated: boolean;
  readonly tables: 'fit' | 'missing' | 'fictitious';
}

/**
 * The rules of docs/workflow.md, kept apart from the product's code: it reads no state and no event, and is told only
 * which commands were carried out.
 */
export class Oracle {
  town = { step: 3, weather: 0, allowEstimated: false, twoSign: false, officials: new Set(['olga', 'omar', 'both']) };
  revision = 0;
  withAuthority = false;
  requiredStep?: number;
  run?: { number: number; revision: number; step: number; weather: number; result?: Result };
  authors = new Set(['dana']);
  accepted = new Set<string>();
  relievedAt?: number;
  openRequests = new Set<string>();
  firstSigner?: string;

  revised(by: string) {
    this.authors.add(by);
    this.revision++;
    this.leftAuthority();
  }

  submitted(by: string) {
    this.authors.add(by);
    this.requiredStep ??= this.town.step;
    this.withAuthority = true;
  }

  leftAuthority() {
    this.withAuthority = false;
    this.firstSigner = undefined;
  }

  requested(number: number, revision: number, step: number) {
    this.run = { number, revision, step, weather: this.town.weather };
    this.firstSigner = undefined;
  }

  ended(number: number, result: Result) {
    if (this.run?.number !== number) return;
    this.run.result = result;
    if (result.ending !== 'completed') return;
    this.accepted = new Set(result.warnings.filter((warning) => this.accepted.has(warning)));
    if (result.tables === 'missing' || result.failsAt !== this.relievedAt) this.relievedAt = undefined;
  }

  verdict(by: string, revision: number, number: number): 'refused' | 'signed' | 'approved' {
    const { run, town } = this;
    const result = run?.result;
    const allowed =
      town.officials.has(by) &&
      !this.authors.has(by) &&
      this.withAuthority &&
      revision === this.revision &&
      run?.number === number &&
      run.revision === revision &&
      run.step === this.requiredStep &&
      run.weather === town.weather &&
      result?.ending === 'completed' &&
      result.tables === 'fit' &&
      (!result.estimated || town.allowEstimated) &&
      (result.failsAt === undefined || result.failsAt === this.relievedAt) &&
      result.warnings.every((warning) => this.accepted.has(warning)) &&
      this.openRequests.size === 0;
    if (!allowed) return 'refused';
    if (!town.twoSign) return 'approved';
    if (this.firstSigner === by) return 'refused';
    return this.firstSigner && town.officials.has(this.firstSigner) ? 'approved' : 'signed';
  }
}
