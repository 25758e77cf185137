import picomatch from 'picomatch';
import type { FindingLabels } from './findings';

/** A section that was model-labelled from reading a repository, before the tool ran on it. */
export interface SectionLabel {
  readonly file: string;
  /** Of its heading, where it is not a whole page. */
  readonly line?: number;
  readonly chapter?: string;
  readonly levels: readonly [number, number];
  readonly optional?: boolean;
  /** An architect would plan no writing on it. */
  readonly enough?: boolean;
}

export interface Labels {
  readonly name: string;
  readonly set: string;
  readonly style: string;
  readonly sections: readonly SectionLabel[];
  /** Globs of other pages that may fairly be taken as part of the SAD. */
  readonly alsoFine?: readonly string[];
  readonly findings?: FindingLabels;
  readonly findingsOnly?: boolean;
}

/** A section as the preview declares it. */
export interface Declared {
  readonly id: string;
  readonly file: string;
  /** Of its heading, where it is not a whole page. */
  readonly line: number | undefined;
  readonly level: number;
  readonly isRaised: boolean;
  /** All pages that its level covers. */
  readonly files: ReadonlySet<string>;
}

const LEAST_FOUND = 0.9;
const LEAST_IN_RANGE = 0.8;

/** An underlined or overlined heading can be said to stand on either line. */
const isAt = (label: SectionLabel, { file, line }: Declared) =>
  label.file === file && Math.abs((label.line ?? 0) - (line ?? 0)) <= 1;

/** A chapter may be entered by any of its pages, and a page with one heading above all may be declared either way. */
function matchOf(label: SectionLabel, declared: readonly Declared[]): Declared | undefined {
  if (label.chapter) return declared.find(({ id, files }) => id === label.chapter && files.has(label.file));
  const inFile = declared.filter(({ file }) => file === label.file);
  return (
    declared.find((section) => isAt(label, section)) ??
    (label.line === undefined && inFile.length === 1 ? inFile[0] : undefined)
  );
}

const nameOf = ({ file, line, chapter }: SectionLabel) => chapter ?? (line ? `${file}:${line}` : file);

/** The reasons for which a repository is not right; none if it is. */
export function faultsIn(declared: readonly Declared[], { sections, alsoFine = [] }: Labels): string[] {
  const pairs = sections.flatMap((label) => {
    const section = matchOf(label, declared);
    return section ? { label, section } : [];
  });
  const expected = new Set([
    ...sections.map(({ file }) => file),
    ...pairs.map(({ section }) => section.file),
  ]);
  const isFine = picomatch([...alsoFine], { dot: true });
  const strays = declared.filter(({ file, level }) => level > 0 && !expected.has(file) && !isFine(file));

  const required = sections.filter(({ optional }) => !optional);
  const found = pairs.filter(({ label }) => !label.optional);
  const missed = required.filter((label) => !found.some((pair) => pair.label === label));
  const offBy = ({ label: { levels }, section: { level } }: (typeof pairs)[number]) =>
    Math.max(levels[0] - level, level - levels[1], 0);
  const off = found.filter((pair) => offBy(pair) > 0);
  const padded = pairs.filter(({ label, section }) => label.enough && section.isRaised);

  const list = (names: readonly string[]) => [...new Set(names)].slice(0, 8).join(', ');
  return [
    strays.length > 0 && `outside the SAD: ${list(strays.map(({ file }) => file))}`,
    found.length < LEAST_FOUND * required.length &&
      `${missed.length} of ${required.length} sections not found: ${list(missed.map(nameOf))}`,
    (found.length - off.length < LEAST_IN_RANGE * found.length || off.some((pair) => offBy(pair) > 1)) &&
      `${off.length} of ${found.length} levels out of range: ${list(off.map(({ label, section }) => `${section.id} is ${section.level}, not ${label.levels.join('-')}`))}`,
    padded.length > 0 && `plans on what is enough: ${list(padded.map(({ section }) => section.id))}`,
  ].filter((fault) => fault !== false);
}
