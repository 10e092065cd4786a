import type { MigrationInterface } from 'typeorm';

export class Notifications1797725200000 implements MigrationInterface {
  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
