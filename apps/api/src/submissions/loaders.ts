import { DesignRow, HistoryRow, OrganizationRow, Records, type HistoryEntry } from '@lintel/read-models';
import { CorruptStream, type Organization } from '@lintel/review';
import { Injectable } from '@nestjs/common';
import DataLoader from 'dataloader';
import { In, type EntityManager } from 'typeorm';
import type { Caller } from '../access/caller';

/** One query for each kind of thing that a page asks for. Nothing is cached, since a request may write between reads. */
@Injectable()
export class Loaders {
  constructor(private readonly records: Records) {}

  async blob(hash: string, caller: Caller): Promise<Buffer> {
    const bytes = await batched<Buffer | undefined>(caller, 'blobs', (hashes) => this.records.readBlobs(hashes)).load(
      hash,
    );
    if (!bytes) throw new CorruptStream(`Blob ${hash} is missing. Restore it from a backup.`);
    return bytes;
  }

  async json(hash: string, caller: Caller): Promise<unknown> {
    return JSON.parse((await this.blob(hash, caller)).toString()) as unknown;
  }

  latestDesign(id: string, caller: Caller): Promise<DesignRow | undefined> {
    return batched(caller, 'designs', async (ids) => {
      const rows = await this.manager.findBy(DesignRow, { submissionId: In(ids) });
      return ids.map((each) => rows.find(({ submissionId }) => submissionId === each));
    }).load(id);
  }

  /** Every event, whoever may see it. */
  history(id: string, caller: Caller): Promise<HistoryEntry[]> {
    return batched(caller, 'histories', async (ids) => {
      const rows = await this.manager.find(HistoryRow, { where: { submissionId: In(ids) }, order: { version: 'ASC' } });
      return ids.map((each) => rows.filter(({ submissionId }) => submissionId === each).map(({ entry }) => entry));
    }).load(id);
  }

  organization(id: string, caller: Caller): Promise<Organization | undefined> {
    return batched(caller, 'organization states', async (ids) => {
      const rows = await this.manager.findBy(OrganizationRow, { id: In(ids) });
      return ids.map((each) => rows.find((row) => row.id === each)?.state);
    }).load(id);
  }

  private get manager(): EntityManager {
    return this.records.database.dataSource.manager;
  }
}

function batched<Value>(
  caller: Caller,
  name: string,
  load: (keys: readonly string[]) => Promise<(Value | Error)[]>,
): DataLoader<string, Value> {
  return caller.once(name, () => new DataLoader(load, { cache: false }));
}
