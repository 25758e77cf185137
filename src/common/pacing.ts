const SLICE_MS = 8;
let sliceStart = performance.now();
let pause: Promise<void> | undefined;

/** Awaited inside long loops, it lets the editor's other work run every few milliseconds. */
export function letOthersRun(): Promise<void> | undefined {
  if (performance.now() - sliceStart < SLICE_MS) return undefined;
  return (pause ??= new Promise((resolve) =>
    setImmediate(() => {
      sliceStart = performance.now();
      pause = undefined;
      resolve();
    }),
  ));
}

/** Runs work that pauses at each `yield`, and lets others run there. */
export async function paced<T>(work: Generator<void, T>): Promise<T> {
  for (;;) {
    await letOthersRun();
    const { done, value } = work.next();
    if (done) return value;
  }
}

/** Runs such work in one go. */
export function atOnce<T>(work: Generator<void, T>): T {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}
