import { isLink, partsOf } from '../../content/own-content';
import { isGap } from '../../content/own/placeholders';
import { withoutHelp } from '../../content/own/template-help';
import type { Pages } from '../../content/pages';
import { commentsIn } from '../../markup/annex';
import { inOneLine, textOf as textOfLines } from '../../markup/lines';
import { isHeading, isProse, type Block, type Heading, type PlacedBlock } from '../../markup/outline';
import { textOf } from '../../mentions/passages';
import { CHECKLISTS } from '../../presets/checklists';
import { embedsSomething, isBelow, speaksForItself } from './empty-headings';
import { inQuotes, type Hole } from './hole';
import { leftOverIn } from './left-overs';
import { isAboutTodos } from './marks';
import { notesIn } from './notes';

/** A heading, and what stands under it up to the next one. */
interface ReadPart {
  readonly heading: (PlacedBlock & Heading) | undefined;
  readonly notes: readonly Hole[];
  readonly leftOvers: readonly Hole[];
  readonly isWritten: boolean;
  /** Insert outline made it, for a raise that counts the work already. */
  readonly isOutline: boolean;
}

const REMINDERS = new Set([...CHECKLISTS.values()].flat(2).map(({ text }) => text));

/** "None" and a list of links are no content for a level, but they are an answer. */
const isAnswer = (block: Block) =>
  isProse(block) && (isLink(block) || (isGap(block) && /^[^<{[【]*\p{L}[^>}\]】]*$/u.test(block.text)));

function readParts(content: readonly PlacedBlock[], title: string): ReadPart[] {
  const parts = partsOf(content);
  const aboutTodos = isAboutTodos(content.map(textOf).join('\n'));
  return withoutHelp(content).map((part, at) => {
    const [heading, blocks] = [part.heading as ReadPart['heading'], part.blocks as PlacedBlock[]];
    const under = ` under ${inQuotes(heading?.text ?? title)}`;
    const all = [...(heading ? [heading] : []), ...blocks];
    const notes = all.flatMap((block) => notesIn(block, { under, isAboutTodos: aboutTodos }));
    const isOutline = commentsIn(blocks).some(({ lines }) => REMINDERS.has(inOneLine(textOfLines(lines))));
    const leftOvers = all
      .filter((block) => !notes.some((note) => note.block === block))
      .flatMap((block) => leftOverIn(block, under) ?? [])
      .filter(({ mark }) => mark || !isOutline);
    const isWritten = parts[at].own.length > 0 || blocks.some(isAnswer);
    return { heading, notes, leftOvers, isWritten, isOutline };
  });
}

/** A section's notes, whether it is written or not. */
export const notesOf = (content: readonly PlacedBlock[], title: string): Hole[] =>
  readParts(content, title).flatMap(({ notes }) => notes);

/** The holes of a section, each once: a heading with only a note or a placeholder under it is not empty as well. */
export async function holesOf(pages: Pages, content: readonly PlacedBlock[], title: string): Promise<Hole[]> {
  const parts = readParts(content, title);
  const holes: Hole[] = [];
  for (let at = 0; at < parts.length; at++) {
    const { heading, notes, leftOvers, isWritten, isOutline } = parts[at];
    let end = at + 1;
    while (heading && end < parts.length && isBelow(parts[end].heading as Heading, heading)) end++;
    const branch = parts.slice(at, end);
    const left = branch.flatMap((part) => part.leftOvers);
    const isUntouched = branch.every((part) => !part.isWritten && !part.isOutline && part.notes.length === 0);
    if (isUntouched && left.length > 0) {
      holes.push(left[0]);
      at = end - 1;
      continue;
    }
    const isOneNote = !isWritten && notes.length > 1 && notes[0].block === heading;
    holes.push(
      ...notes.slice(isOneNote ? 1 : 0),
      ...(isWritten || notes.length === 0 ? leftOvers.slice(0, 1) : []),
    );
    const isBare = !isWritten && !isOutline && notes.length + leftOvers.length === 0 && branch.length === 1;
    if (heading && isBare && (await isLeftEmpty(pages, heading, content)))
      holes.push({
        kind: 'heading',
        block: heading,
        mark: heading.text,
        text: `${inQuotes(heading.text)} has nothing under it`,
      });
  }
  return holes;
}

async function isLeftEmpty(
  pages: Pages,
  heading: PlacedBlock & Heading,
  content: readonly PlacedBlock[],
): Promise<boolean> {
  const document = await pages.document(heading.file);
  if (!document || speaksForItself(heading) || embedsSomething(document, heading)) return false;
  const next = document.headings.find(({ line }) => line > heading.line);
  // What is below it may be a section of its own, and a page's title may stand above headings of its own depth.
  const isTitle = content.find(({ file, kind }) => file === heading.file && kind !== 'hidden') === heading;
  return (
    !(next && (isBelow(next, heading) || isTitle)) && content.find(isHeading) !== (isTitle ? heading : null)
  );
}
