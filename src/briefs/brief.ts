import type { Finding } from '../model/sad';

/** One thing that a reader can look for in a section. */
export interface Point {
  readonly level: number;
  readonly text: string;
  /** Null where the page cannot tell. */
  readonly present: boolean | null;
}

/** What to write in one section, for someone who missed the planning meeting. */
export interface Brief {
  readonly id: string;
  readonly title: string;
  readonly file: string;
  readonly line: number;
  readonly from: number;
  /** The same as `from` for a repair alone. */
  readonly to: number;
  readonly cost: number;
  readonly readers: readonly { readonly name: string; readonly wants: number }[];
  /** The ids of the sections to read first. */
  readonly needs: readonly string[];
  readonly findings: readonly Finding[];
  readonly points: readonly Point[];
  /** Every point that the page can tell is there, so the author may mark it as done. */
  readonly isReady: boolean;
}
