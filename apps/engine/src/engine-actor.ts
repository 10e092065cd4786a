import type { Actor } from '@lintel/review';

export const ENGINE: Actor = { id: 'engine', role: 'system' };
