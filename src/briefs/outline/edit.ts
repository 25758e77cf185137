import { UserError } from '../../common/user-error';
import type { Pages } from '../../content/pages';
import type { FileChange } from '../../files/file-system';
import { commentText, isPage } from '../../markup/markups';
import { sectionOf, type Section } from '../../model/sad';
import type { Project } from '../../project/project';
import type { Brief } from '../brief';
import { checkItems, missingAmong } from '../../completeness/checklist/checking';
import { SectionTexts } from '../../completeness/text/section-text';
import { insertionAt, type Insertion } from './insertion';
import { withBlocks } from './lines';
import type { Slot } from './skeleton';
import { partAt, slotsFor, type PlacedSlot } from './slots';
import { sectionInPage, type SectionInPage } from './section-in-page';

export interface OutlineEdit extends FileChange {
  /** Its first reminder, which the author types over. */
  readonly reminder: { readonly line: number; readonly length: number };
}

const DEEPEST = 6;

const refusal = ({ file, line }: Section, reason: string) =>
  new UserError(`${file}:${line}: No outline was inserted. ${reason}`);

/** Adds headings and tables for a brief's missing points. Nothing where each has its room already. */
export async function outlineEdit(
  pages: Pages,
  project: Project,
  brief: Brief,
): Promise<OutlineEdit | undefined> {
  const section = sectionOf(project.sad, brief.id);
  if (!isPage(section.file))
    throw refusal(section, `${section.title} has no page. Give it one, as in "file: ${section.id}.md".`);
  const sectionTexts = SectionTexts.ofProject(pages, project);
  const sectionText = await sectionTexts.of(section);
  const checked = await checkItems(sectionTexts, project.sad, section, brief.to);
  const missing = missingAmong(checked);
  const slots = slotsFor(sectionText, missing, brief.facts);
  const isNew = (await pages.text(section.file)) === undefined;
  if (slots.length === 0 && !isNew) return undefined;

  const inPage = await sectionInPage(pages, project, section, sectionText);
  const reminders = missing.filter(({ topic }) => isNew && !topic).map(({ text }) => ({ reminder: text }));
  const insertions = [
    ...(await atEnd(pages, section, inPage, [...reminders, ...slots.filter(({ under }) => !under)])),
    ...(await underHeadings(pages, inPage, slots)),
  ];
  if (insertions.length === 0) return undefined;
  const { document } = insertions[0];
  const lastFirst = insertions
    .filter((each) => each.document.path === document.path)
    .sort((a, b) => b.line - a.line);
  const { path, text: after } = lastFirst.reduce(
    (changed, { line, blocks }) => withBlocks(changed, line, blocks),
    document,
  );
  const first = lastFirst[lastFirst.length - 1];
  const line = first.line === 0 ? 1 : first.line + 2;
  const comments = new Set([...reminders, ...slots].map(({ reminder }) => commentText(path, reminder)));
  const lines = first.blocks.join('\n\n').split('\n');
  const place = Math.max(
    0,
    lines.findIndex((each) => comments.has(each)),
  );
  const reminder = { line: line + place, length: lines[place].length };
  return { path, before: await pages.text(path), after, reminder };
}

async function atEnd(
  pages: Pages,
  section: Section,
  inPage: SectionInPage,
  slots: readonly Slot[],
): Promise<Insertion[]> {
  if (slots.length === 0) return [];
  if (inPage.depth > DEEPEST)
    throw refusal(section, 'Its heading is too deep to have headings under it. Move it up a level.');
  const insertion = await insertionAt(pages, inPage, slots);
  if (insertion) return [insertion];
  throw refusal(
    section,
    'The section seems to end inside a listing, a comment or another block. Close that first.',
  );
}

/** Tables for the headings that are there already, in the file that holds the section's own. */
async function underHeadings(
  pages: Pages,
  inPage: SectionInPage,
  slots: readonly PlacedSlot[],
): Promise<Insertion[]> {
  const insertions: Insertion[] = [];
  for (const slot of slots) {
    if (!slot.under || slot.under.file !== inPage.own[0]?.file) continue;
    const insertion = await insertionAt(pages, { ...inPage, own: partAt(inPage.blocks, slot.under) }, [slot]);
    if (insertion) insertions.push(insertion);
  }
  return insertions;
}
