/** One thing that a reader can look for in a section. */
export interface Point {
  readonly level: number;
  readonly text: string;
  /** Null where the page cannot tell. */
  readonly present: boolean | null;
  /** It is present because someone said so, and the accepted plan keeps that. */
  readonly isTickedByHand?: boolean;
}
