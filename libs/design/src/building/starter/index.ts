export type { BlockDraft, Listed, OpeningDraft, SpaceDraft, SurfaceDraft } from './drafts';
export { STARTING_SYSTEMS, startingFactsJsonSchema, startingFactsSchema, type StartingFacts } from './facts';
export { startingBuilding } from './starting-building';
