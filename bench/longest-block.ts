import { monitorEventLoopDelay } from 'node:perf_hooks';

/** In milliseconds. */
export async function longestBlockDuring(work) {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  await work();
  delays.disable();
  return delays.max / 1e6;
}
