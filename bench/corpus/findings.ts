import type { Finding } from '../../src/model/sad';

/** What was model-labelled in one repository, before the tool ran on it. Paths run from its top. */
export interface FindingLabels {
  readonly dead: readonly { readonly file: string; readonly line: number; readonly path: string }[];
  readonly missing: readonly string[];
  readonly debatable?: readonly string[];
}

export interface FindingScore {
  /** Reported findings that the labels confirm. */
  readonly right: number;
  readonly wrong: readonly Finding[];
  readonly dead: Recall;
  readonly missing: Recall;
}

interface Recall {
  readonly labelled: number;
  readonly found: number;
  readonly missed: readonly string[];
}

const trimmed = (path: string) => path.replaceAll('\\', '/').replace(/^(\.{0,2}\/)+|\/$/g, '');

/** A finding has a path as written, and a label may have it with the parents of a tree joined. */
function isSamePath(a: string, b: string): boolean {
  const [short, long] = [a, b].map((path) => `/${trimmed(path)}`).sort((x, y) => x.length - y.length);
  return long.endsWith(short);
}

/** A dead path is right at its labelled line, or at any other mention of it in that file. Debatable paths count neither way. */
export function scoreFindings(
  findings: readonly Finding[],
  { dead, missing, debatable = [] }: FindingLabels,
): FindingScore {
  const references = findings.filter(({ code }) => code === 'dead-reference');
  const modules = findings.filter(({ code }) => code === 'undocumented-module');
  const isAbout = (label: FindingLabels['dead'][number], { file, path }: Finding) =>
    label.file === file && isSamePath(label.path, path);
  // A folder that is gone is reported once, for all that a tree draws below it.
  const isInside = (label: FindingLabels['dead'][number], { file, line, path }: Finding) =>
    label.file === file &&
    label.line > line &&
    label.line - line < 30 &&
    path.endsWith('/') &&
    `/${label.path}`.includes(`/${path}`);
  const isRight = (finding: Finding) =>
    finding.code === 'dead-reference'
      ? dead.some((label) => isAbout(label, finding))
      : missing.some((path) => trimmed(path) === finding.path);
  const isDebatable = ({ path }: Finding) =>
    debatable.some((each) => isSamePath(each, path) || trimmed(path).startsWith(`${trimmed(each)}/`));
  const recallOf = (labelled: number, missed: string[]): Recall => ({
    labelled,
    found: labelled - missed.length,
    missed,
  });
  return {
    right: findings.filter(isRight).length,
    wrong: findings.filter((finding) => !isRight(finding) && !isDebatable(finding)),
    dead: recallOf(
      dead.length,
      dead
        .filter(
          (label) =>
            !references.some(
              (finding) =>
                (isAbout(label, finding) && Math.abs(finding.line - label.line) <= 1) ||
                isInside(label, finding),
            ),
        )
        .map(({ file, line, path }) => `${file}:${line} ${path}`),
    ),
    missing: recallOf(
      missing.length,
      missing.filter((path) => !modules.some((finding) => finding.path === trimmed(path))),
    ),
  };
}
