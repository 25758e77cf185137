import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { sum } from '../../src/common/numbers';
import { Coverage } from '../../src/content/coverage';
import { chapterOf } from '../../src/content/chapter-of';
import type { Finding } from '../../src/model/sad';
import { onlyProjectIn, openFolder } from '../../src/pipeline/open';
import { planOf } from '../../test/support/memory';
import { table } from '../report';

interface Place {
  readonly file?: string;
  readonly line?: number;
  /** The title of a chapter that is absent. */
  readonly chapter?: string;
}

/** What a model that had not seen our output found in one repository. Reviews of the set `holes` list only those. */
interface Review {
  readonly name: string;
  readonly set: string;
  readonly pages: readonly string[];
  readonly holes: readonly Place[];
  readonly wanted?: readonly Place[];
  readonly top?: readonly (Place & { readonly kind: string; readonly token?: string })[];
}

/** A hole may be placed at its heading, or at the note under it. */
const LINES_APART = 3;

const isNear = (place: Place, { file, line }: Finding) =>
  place.file === file && Math.abs((place.line ?? 1) - line) <= LINES_APART;

const lastWordOf = (token: string) =>
  token
    .split(/[^\w-]+/)
    .filter(Boolean)
    .slice(-2)
    .join('/')
    .toLowerCase();

async function score({ name, pages, holes, wanted, top = [] }: Review, checkout: string) {
  // A list of holes alone may be of a page that is not the repository's main one.
  const docs = !wanted && pages.length === 1 ? pages[0] : undefined;
  const project = onlyProjectIn(await openFolder(checkout, { preview: true, docs }));
  const findings = project.sad.sections.flatMap((section) => section.findings ?? []);
  const ours = findings.filter(({ code, file }) => code === 'unfinished' && pages.includes(file));
  const coverage = Coverage.ofProject(project.pages, project);
  const raises = [];
  for (const raise of (await planOf(project.sad)).raises) {
    const blocks = await coverage.of(project.sources.get(raise.id).declaration);
    const lines = blocks.filter(({ file }) => file === raise.file).map(({ line }) => line);
    const covers = ({ file, line, chapter }: Place) =>
      (chapter !== undefined && chapterOf({ id: '', title: chapter })?.id === raise.id) ||
      (file === raise.file
        ? line === undefined || (line >= raise.line - 1 && line <= Math.max(raise.line + 1, ...lines))
        : blocks.some((block) => block.file === file));
    raises.push({ id: raise.id, covers });
  }
  const isMet = ({ kind, token, ...place }: (typeof top)[number]) => {
    if (/^stale|module/.test(kind) && token)
      return findings.some(
        ({ code, path }) =>
          code !== 'unfinished' &&
          [path, token].some(
            (_, i, pair) =>
              lastWordOf(pair[i]).length > 2 &&
              pair[1 - i]
                .toLowerCase()
                .replace(/[^\w-]+/g, '/')
                .includes(lastWordOf(pair[i])),
          ),
      );
    if (kind === 'untrue-prose') return false;
    return ours.some((hole) => isNear(place, hole)) || raises.some(({ covers }) => covers(place));
  };
  const placed = top.filter(({ file, chapter }) => file ?? chapter);
  const lists = {
    'hole missed': holes.filter((place) => !ours.some((hole) => isNear(place, hole))),
    'hole not listed': ours.filter((hole) => !holes.some((place) => isNear(place, hole))),
    'raise not wanted': wanted ? raises.filter(({ covers }) => !wanted.some(covers)) : [],
    'top item missed': placed.filter((item) => !isMet(item)),
  };
  console.log(name);
  for (const [title, list] of Object.entries(lists))
    for (const { id, file, line, kind = '', token = '' } of list)
      console.log(`  ${title}: ${id ?? `${file}:${line}`} ${kind} ${token}`.trimEnd());
  const totals = [holes.length, ours.length, wanted ? raises.length : 0, placed.length];
  return Object.values(lists).map((list, i) => [totals[i] - list.length, totals[i]]);
}

/** Holds the preview of each checkout FOLDER/owner+name against its review in bench/reviews.json. */
export async function scoreReviews(folder: string, set: string | undefined): Promise<void> {
  const all: Review[] = JSON.parse(readFileSync(join(__dirname, '../reviews.json'), 'utf8'));
  const scores = [];
  for (const review of all.filter((each) => set === undefined || each.set === set)) {
    const checkout = resolve(folder, review.name.replace('/', '+'));
    if (existsSync(checkout)) scores.push(await score(review, checkout));
  }
  const row = table(`Plans against reviews of ${scores.length} repositories`, ['What', 'Count', 'Of']);
  [
    'Listed holes found',
    'Our holes that are listed',
    'Raises that the review wanted',
    'Top items with a place, reported or planned',
  ].forEach((title, i) =>
    row(
      title,
      sum(scores, (each) => each[i][0]),
      sum(scores, (each) => each[i][1]),
    ),
  );
}
