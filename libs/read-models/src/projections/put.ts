import type { EntityManager, QueryDeepPartialEntity } from 'typeorm';

/** Writes a whole row, whether or not its key is there. */
export async function put<Row extends object>(manager: EntityManager, entity: new () => Row, row: Row): Promise<void> {
  const key = manager.getRepository(entity).metadata.primaryColumns.map(({ propertyName }) => propertyName);
  await manager.upsert(entity, row as QueryDeepPartialEntity<Row>, key);
}
