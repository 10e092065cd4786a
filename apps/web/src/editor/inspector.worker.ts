import { inspect } from './inspect';

self.onmessage = ({ data }: MessageEvent<unknown>): void => self.postMessage({ answer: inspect(data) });
