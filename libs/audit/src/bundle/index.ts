export { Sandbox, type SandboxOptions, type SandboxProgress } from './sandbox/sandbox';
