/** A refusal whose message tells the user the cause and the remedy. Any other error is a fault of ours. */
export class UserError extends Error {
  override readonly name: string = 'UserError';
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const isCancellation = (error: unknown): boolean =>
  (error as Error | undefined)?.name === 'AbortError';
