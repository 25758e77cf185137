import { isDeepStrictEqual } from 'node:util';
import type * as vscode from 'vscode';
import { sentenceFor } from '../faults';

/** A value that is worked out in the background, for the latest of its inputs only. */
export class Follower<Inputs extends object, Value> {
  value: Value | undefined;
  private inputs: Inputs | undefined;
  private stop = new AbortController();

  constructor(
    private readonly work: (inputs: Inputs, signal: AbortSignal) => Promise<Value>,
    private readonly log: vscode.LogOutputChannel,
    private readonly onChange: () => void,
  ) {}

  /** Inputs are compared field by field, by identity. The old value stands until the new one is there. */
  follow(inputs: Inputs | undefined): void {
    if (inputs && this.inputs && isSame(inputs, this.inputs)) return;
    this.inputs = inputs;
    this.stop.abort();
    if (!inputs) return (this.value = undefined);
    const { signal } = (this.stop = new AbortController());
    this.work(inputs, signal).then(
      (value) => {
        if (signal.aborted || isDeepStrictEqual(value, this.value)) return;
        this.value = value;
        this.onChange();
      },
      (error: unknown) => void (signal.aborted || sentenceFor(this.log, error)),
    );
  }
}

const isSame = <T extends object>(a: T, b: T) =>
  (Object.keys(a) as (keyof T)[]).every((name) => a[name] === b[name]);
