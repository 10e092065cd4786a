import type { MigrationInterface } from 'typeorm';

export class Ledger1797725300000 implements MigrationInterface {
  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
