import { LINE_BREAK } from '../common/text';
import { escapeMarkdown } from '../common/markdown-text';
import { pageIndexOf } from '../content/page-index';
import type { Pages } from '../content/pages';
import { ancestorsOf, folderOf, relativeTo, withoutExtension } from '../files/paths';
import { isPage } from '../markup/markups';
import type { Sad, Section } from '../model/sad';
import type { Inclusion } from './brief';

/** A line that does nothing but take in a page: an include, an entry of a `toctree`, or a link in a list. */
const ENTRY =
  /^\s*(?:include::(?:\{\w+\}\/)?(?<a>[^[\s]+)\[.*\]|\.\. include:: (?<b>\S+)|(?:[-*+]|\d+\.) +\[[^\]]*\]\((?<c>[^()\s]+)\)|\s(?<d>[\w./-]+))\s*$/;
const FOLDERS_UP = 3;
const MOST_CANDIDATES = 60;

interface Entry {
  readonly line: number;
  readonly text: string;
  /** The page as it is written there, and as a path from the master's folder without its extension. */
  readonly written: string;
  readonly stem: string;
}

const stemOf = (path: string) => (isPage(path) ? withoutExtension(path) : path).replace(/^\.\//, '');

const entriesIn = (text: string): Entry[] =>
  text.split(LINE_BREAK).flatMap((text, at) => {
    const written = Object.values<string | undefined>(ENTRY.exec(text)?.groups ?? {}).find(Boolean);
    return written ? { line: at + 1, text, written, stem: stemOf(written) } : [];
  });

/** The nearest page that takes in most of a chapter's siblings, unless it has this chapter too. */
export async function inclusionOf(
  pages: Pages,
  { sections }: Sad,
  section: Section,
): Promise<Inclusion | undefined> {
  const index = pageIndexOf(pages);
  const files = [...new Set(sections.map(({ file }) => file))];
  const siblings = files.filter((file) => file !== section.file && index.has(file));
  const folders = ancestorsOf(folderOf(section.file)).sort((a, b) => b.length - a.length);
  const candidates = folders
    .slice(0, FOLDERS_UP)
    .flatMap((folder) => index.children(folder).filter((path) => index.has(path)));
  for (const file of isPage(section.file) ? candidates.slice(0, MOST_CANDIDATES) : []) {
    const entries = new Map(entriesIn((await pages.text(file)) ?? '').map((entry) => [entry.stem, entry]));
    const entryOf = (page: string) => entries.get(stemOf(relativeTo(folderOf(file), page)));
    const taken = siblings.flatMap((sibling) => entryOf(sibling) ?? []);
    if (taken.length < Math.max(2, siblings.length / 2)) continue;
    if (entryOf(section.file) || file === section.file) return undefined;
    const before = files.slice(0, files.indexOf(section.file)).map(entryOf).findLast(Boolean);
    const model = before ?? taken[0];
    return {
      file,
      line: before ? model.line : model.line - 1,
      text: lineLike(model, relativeTo(folderOf(file), section.file), section.title),
    };
  }
  return undefined;
}

function lineLike({ text, written }: Entry, path: string, title: string): string {
  const target = (written.startsWith('./') ? './' : '') + (isPage(written) ? path : stemOf(path));
  const at = text.lastIndexOf(written);
  const start = text.slice(0, at).replace(/\[[^\]]*\]\($/, () => `[${escapeMarkdown(title)}](`);
  return (start + target + text.slice(at + written.length)).trimEnd();
}
