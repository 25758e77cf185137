import { distance } from 'fastest-levenshtein';
import { sum } from '../../common/numbers';
import { likeness, trimmedLines } from '../history/likeness';
import { declaresNames, namesDeclaredIn, patternOfNames, isCommentLine } from './declared-names';
import type { NameKind } from './languages';
import type { OldDeclaration } from './once-declared';

/** A source file before and after one commit. */
export interface FileEdit {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

const LINES_OF_BODY = 8;
const LEAST_LIKENESS = 0.6;
const MOST_LINES_TRIED = 100;
const MOST_NAMES_TRIED = 300;

/** One commit's edits to the source, and the names that they declare. */
export class SourceEdits {
  private readonly before = new Map<string, { path: string; kind: NameKind }>();
  private readonly after = new Map<string, { path: string; kind: NameKind }>();
  private readonly removedLines: string[] = [];
  private readonly addedLines = new Set<string>();
  private readonly linesByName = new Map<string, { pattern: RegExp; lines: string[] }>();
  private readonly edits: FileEdit[] = [];

  add(edit: FileEdit): void {
    const { path, before, after } = edit;
    this.edits.push(edit);
    if (declaresNames(path)) {
      for (const [name, kind] of namesDeclaredIn(path, before)) this.before.set(name, { path, kind });
      for (const [name, kind] of namesDeclaredIn(path, after)) this.after.set(name, { path, kind });
    }
    const [old, now] = [before, after].map((text) => new Set(trimmedLines(text)));
    for (const line of old) if (!now.has(line)) this.removedLines.push(line);
    for (const line of now) if (!old.has(line)) this.addedLines.add(line);
  }

  /** The file that declares a name after the commit. */
  homeOf(name: string): string | undefined {
    return this.after.get(name)?.path;
  }

  /** The new name that took an old one's place: in two lines or more, or in a declaration that is otherwise the same. */
  successorOf({
    name,
    kind,
    path,
  }: Pick<OldDeclaration, 'name' | 'kind' | 'path'>): { name: string; isSure: boolean } | undefined {
    const only = (these: typeof this.after, others: typeof this.after) =>
      [...these]
        .filter(([each, declared]) => declared.kind === kind && !others.has(each))
        .slice(0, MOST_NAMES_TRIED);
    const [best, second] = only(this.after, this.before)
      .map(([other]) => ({ other, votes: this.votes(name, path, other, kind) }))
      .sort((a, b) => b.votes - a.votes);
    if (!best || best.votes < Math.max(2, 2 * Math.floor(second?.votes ?? 0))) return undefined;
    const rivals = only(this.before, this.after)
      .map(([rival, declared]) => ({
        rival,
        votes: rival === name ? 0 : this.votes(rival, declared.path, best.other, kind),
      }))
      .filter(({ votes }) => votes >= best.votes);
    // Where the code cannot tell two old names apart, the nearer spelling is only a suggestion.
    const isNearest = rivals.every(
      ({ rival, votes }) => votes === best.votes && distance(rival, best.other) > distance(name, best.other),
    );
    return isNearest ? { name: best.other, isSure: rivals.length === 0 } : undefined;
  }

  /** One for each line in which only the name changed, one for a like body, and a fraction for a like file. */
  private votes(name: string, path: string, other: string, kind: NameKind): number {
    const { pattern, lines } = this.removedLinesWith(name);
    const swapped = sum(lines, (line) => Number(this.addedLines.has(line.replace(pattern, () => other))));
    if (swapped === 0) return 0;
    const [old, now] = [this.editOf(path)?.before ?? '', this.editOf(this.homeOf(other))?.after ?? ''];
    const isAlike = kind !== 'member' && likeness(bodyOf(old, name), bodyOf(now, other)) >= LEAST_LIKENESS;
    return swapped + Number(isAlike) + 0.9 * likeness(trimmedLines(old), trimmedLines(now));
  }

  private removedLinesWith(name: string): { pattern: RegExp; lines: string[] } {
    const known = this.linesByName.get(name);
    if (known) return known;
    const pattern = new RegExp(patternOfNames([name]), 'g');
    const lines = [...new Set(this.removedLines.filter((line) => line.includes(name)))].slice(
      0,
      MOST_LINES_TRIED,
    );
    this.linesByName.set(name, { pattern, lines });
    return { pattern, lines };
  }

  private editOf(path: string | undefined): FileEdit | undefined {
    return this.edits.find((edit) => edit.path === path);
  }
}

/** The first lines of a declaration, without its name. */
function bodyOf(text: string, name: string): string[] {
  const pattern = new RegExp(patternOfNames([name]), 'g');
  const lines = trimmedLines(text).filter((line) => /\w/.test(line) && !isCommentLine(line));
  const start = lines.findIndex((line) => line.search(pattern) >= 0);
  return lines.slice(start, start + LINES_OF_BODY).map((line) => line.replace(pattern, ''));
}
