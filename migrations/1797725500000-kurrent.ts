import type { MigrationInterface } from 'typeorm';

export class Kurrent1797725500000 implements MigrationInterface {
  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
