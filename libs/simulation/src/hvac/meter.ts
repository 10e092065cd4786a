import { DAYS_IN_MONTH, HOURS_PER_YEAR } from '@lintel/climate';
import type { Use } from './model';
import type { Monthly, ServicedYear } from './year';

export const ELECTRICITY = 'electricity';

/** Something summed hour by hour, and filed at the end of each month. */
export class Tally {
  sum = 0;
  readonly monthly: Monthly = new Float64Array(12);
}

class Supply {
  nowW = 0;
  readonly hourlyW = new Float64Array(HOURS_PER_YEAR);
}

/** What one system or plant draws of one fuel for one use. */
export class Account {
  constructor(
    readonly owner: string,
    readonly use: Use,
    readonly fuel: string,
    readonly tally: Tally,
    private readonly supply: Supply,
  ) {}

  draw(watts: number): void {
    this.tally.sum += watts;
    this.supply.nowW += watts;
  }
}

export class Meter {
  private readonly accounts = new Map<string, Account>();
  private readonly supplies = new Map<string, Supply>();
  private readonly suppliesInUse: Supply[] = [];
  private readonly tallies: Tally[] = [];

  tally(): Tally {
    const tally = new Tally();
    this.tallies.push(tally);
    return tally;
  }

  account(owner: string, use: Use, fuel: string = ELECTRICITY): Account {
    const key = `${owner} ${use} ${fuel}`;
    const account = this.accounts.get(key) ?? new Account(owner, use, fuel, this.tally(), this.supplyOf(fuel));
    this.accounts.set(key, account);
    return account;
  }

  finish(hour: number): void {
    const { suppliesInUse } = this;
    for (let i = 0; i < suppliesInUse.length; i++) {
      const supply = suppliesInUse[i]!;
      supply.hourlyW[hour] = supply.nowW;
      supply.nowW = 0;
    }
  }

  closeMonth(month: number): void {
    for (const tally of this.tallies) {
      tally.monthly[month] = tally.sum;
      tally.sum = 0;
    }
  }

  result(): Pick<ServicedYear, 'accounts' | 'hourlyW'> {
    return {
      accounts: [...this.accounts.values()].map(({ owner, use, fuel, tally }) => ({
        owner,
        use,
        fuel,
        monthlyWh: tally.monthly,
      })),
      hourlyW: new Map([...this.supplies].map(([fuel, { hourlyW }]) => [fuel, hourlyW])),
    };
  }

  private supplyOf(fuel: string): Supply {
    let supply = this.supplies.get(fuel);
    if (!supply) {
      supply = new Supply();
      this.supplies.set(fuel, supply);
      this.suppliesInUse.push(supply);
    }
    return supply;
  }
}

export function monthlyMeans({ monthly }: Tally): Monthly {
  return monthly.map((sum, month) => sum / (24 * DAYS_IN_MONTH[month]!));
}
