import { ancestorsOf, folderOf, isAsciiDoc, isWithin } from '../../files/paths';
import { sum } from '../../common/numbers';
import { readAs, type Recognised } from '../chapters/chapters';
import { contentOf } from '../../content/coverage';
import { estimate } from '../estimate/estimate';
import { findLooseDocs } from './loose-docs';
import { isForeign, isFurniture, isTemplate } from '../../content/page-kinds';
import type { Pages } from '../../content/pages';
import { PRESETS } from '../../presets';
import type { Language, Preset, PresetName } from '../../presets/preset';
import { unitsByDepth, unitsOfFolder, type Unit } from '../chapters/units';

/** Documents that could be declared as one SAD. */
export interface Candidate {
  /** The file that holds or includes them all, or else their folder. */
  readonly path: string;
  readonly folder: string;
  readonly preset: Preset;
  readonly language: Language;
  readonly sections: readonly Recognised[];
  /** Pages or headings beside them that are no section. */
  readonly leftOut: readonly Unit[];
  /** 0 for a known template, 1 for other architecture docs, 2 for decision records, 3 for any docs. */
  readonly rank: number;
}

/** The architecture documents in a workspace, likeliest first. `within` limits the search to a file or folder. */
export async function findCandidates(
  pages: Pages,
  presetName?: PresetName,
  within = '',
): Promise<Candidate[]> {
  const paths = pages.paths.filter((path) => isWithin(within, path) && !isForeign(path.slice(within.length)));
  const included = new Set<string>();
  for (const path of paths.filter(isAsciiDoc)) {
    for (const { file } of await pages.read(path)) if (file !== path) included.add(file);
  }
  const presets = (presetName ? [PRESETS[presetName]] : Object.values(PRESETS)).filter(
    ({ name }) => name !== 'generic',
  );
  const templated = await withoutCopies(
    pages,
    await findTemplated(pages, paths, included, presets, !!presetName),
  );
  if (presetName && presetName !== 'generic') return templated;

  const isClaimed = (path: string) =>
    templated.some(
      ({ folder, path: master, sections }) =>
        master === path ||
        (master === folder && isWithin(folder, path)) ||
        sections.some(({ unit }) => unit.file === path),
    );
  const rest = paths.filter((path) => !included.has(path) && !isFurniture(path) && !isClaimed(path));
  const loose = await findLooseDocs(pages, rest, within);
  return [...templated, ...loose.filter(({ rank }) => rank < 3 || templated.length === 0)];
}

async function findTemplated(
  pages: Pages,
  paths: readonly string[],
  included: ReadonlySet<string>,
  presets: readonly Preset[],
  isGiven: boolean,
): Promise<Candidate[]> {
  const found: (Candidate & { isConvincing: boolean })[] = [];
  const consider = (path: string, folder: string, layouts: readonly Unit[][]) => {
    const [best] = presets
      .flatMap((preset) => layouts.map((units) => ({ preset, ...readAs(preset, units, path) })))
      .filter(({ isConvincing, chapterCount }) => isConvincing || (isGiven && chapterCount > 0))
      .sort((a, b) => b.chapterCount / b.preset.chapters.length - a.chapterCount / a.preset.chapters.length);
    if (!best) return;
    const { preset, language, units, isConvincing } = best;
    const sections = units.filter(({ chapter }) => chapter ?? preset.other);
    const leftOut = units.filter((each) => !sections.includes(each)).map(({ unit }) => unit);
    found.push({ path, folder, preset, language, sections, leftOut, rank: 0, isConvincing });
  };

  const members = new Map<string, string[]>();
  for (const path of presets.length > 0 ? paths : []) {
    if (!included.has(path)) consider(path, folderOf(path), unitsByDepth(await pages.read(path), path));
    for (const folder of ancestorsOf(folderOf(path)))
      if (!members.get(folder)?.push(path)) members.set(folder, [path]);
  }
  for (const [folder, own] of members) consider(folder, folder, [await unitsOfFolder(pages, folder, own)]);
  const convincing = found.filter(({ isConvincing }) => isConvincing);
  return convincing.length > 0
    ? convincing
    : found.sort((a, b) => b.sections.length - a.sections.length).slice(0, 1);
}

/** Keeps one reading of the same pages, and drops a template that was left beside the real document. */
async function withoutCopies(pages: Pages, candidates: readonly Candidate[]): Promise<Candidate[]> {
  const scored = [];
  for (const candidate of candidates) {
    const files = new Set(candidate.sections.map(({ unit }) => unit.file));
    const levels: number[] = [];
    for (const { unit } of candidate.sections)
      levels.push(estimate(await contentOf(pages, unit, files)).level);
    // Some of a template's help always passes for content, so one that is named so must show more.
    const isNamedTemplate = candidate.path.split('/').some(isTemplate) && files.size === 1;
    scored.push({
      candidate,
      files,
      written: sum(levels, (level) => level) - (isNamedTemplate ? levels.length / 2 : 0),
    });
  }
  scored.sort((a, b) => b.written - a.written || b.candidate.sections.length - a.candidate.sections.length);
  const kept: typeof scored = [];
  for (const next of scored) {
    const repeats = (other: typeof next) =>
      [...next.files].some((file) => other.files.has(file)) ||
      (next.written <= 0 && (other.written > 0 || next.written < 0)) ||
      (next.candidate.folder === other.candidate.folder && next.files.size > 1 !== other.files.size > 1);
    if (!kept.some(repeats)) kept.push(next);
  }
  return kept.map(({ candidate }) => candidate);
}
