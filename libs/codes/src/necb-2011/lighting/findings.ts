import type { Citation } from '../../assessment';

export const EDITION = 'NECB 2011';

export const cite = (clause: string): Citation => ({ edition: EDITION, clause });
