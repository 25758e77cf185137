import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const KINDS = ['path', 'name', 'module'] as const;
export const HALVES = ['tuning', 'held-out'] as const;
export type Kind = (typeof KINDS)[number];
export type Half = (typeof HALVES)[number];

/** One fault of an architecture page that a maintainer repaired. */
export interface Case {
  /** The repair. The fault stands in its parent. */
  readonly commit: string;
  /** Where the page is in the parent. */
  readonly page: string;
  readonly kind: Kind;
  /** The path or name as the parent writes it, or the module as the repair writes it. */
  readonly text: string;
  /** The first line of the parent's page that has the path or name. */
  readonly line?: number;
  /** The module's folder, where the path once led, or the part of the name that is gone. */
  readonly target?: string;
  readonly replacement?: string;
}

export interface Repository {
  /** As on GitHub: owner/name. */
  readonly name: string;
  readonly half: Half;
  /** The commit whose history was mined. */
  readonly head: string;
  /** The architecture pages at `head`. */
  readonly pages: readonly string[];
  readonly cases: readonly Case[];
}

const FILE = join(__dirname, '../../backtest.json');

export const readRepositories = (): Repository[] => JSON.parse(readFileSync(FILE, 'utf8'));

/** One case a line, so that a change to the miner shows as a short diff. */
export function writeRepositories(repositories: readonly Repository[]): void {
  const entries = repositories.map(({ name, half, head, pages, cases }) => {
    const lines = cases.map((each) => `\n    ${JSON.stringify(each)}`);
    return `\n  ${JSON.stringify({ name, half, head, pages }).slice(0, -1)},"cases":[${lines.join(',')}]}`;
  });
  writeFileSync(FILE, `[${entries.join(',')}\n]\n`);
}

export const cloneOf = (folder: string, name: string) => join(folder, name.replace('/', '+'));
