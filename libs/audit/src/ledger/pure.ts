// What an offline verifier needs. Nothing here imports database code.
export { checkpointSignedBy, parseCheckpoint, signCheckpoint, trustedKeys, verifyCheckpoint } from './checkpoint';
export type { Checkpoint, LedgerKey, TrustedKey, VerifiedCheckpoint } from './checkpoint';
export { EMPTY_ROOT, leafHash, MerkleAccumulator, verifyConsistency, verifyInclusion } from './merkle';
export type { InclusionProof, TreeHead } from './merkle';
export { fingerprintOf, parsePublicKey, SigningKey } from './signed-note';
