import type { MigrationInterface } from 'typeorm';

export class AuditJobs1797725400000 implements MigrationInterface {
  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
