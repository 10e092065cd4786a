import type { MigrationInterface } from 'typeorm';

export class Queue1797725100000 implements MigrationInterface {
  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
