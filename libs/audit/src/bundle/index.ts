export { Sandbox, type SandboxOptions, type SandboxProgress } from './sandbox/sandbox';
export { buildBundle, type BundleRequest } from './build-bundle';
export { verifyBundle, type BundleSummary, type BundleVerdict } from './verify-bundle';
export { MAX_BUNDLE_BYTES } from './zip';
