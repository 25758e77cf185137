import Slugger, { slug } from 'github-slugger';
import { derived } from '../common/derived';
import { caseless } from '../common/names';
import type { Line } from './lines';

/** Inline code, a link's target or a Sphinx role's target, where its text stands in the file. */
export interface Span {
  readonly kind: 'code' | 'link' | 'role';
  /** As written, without its marks. */
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

/** A comment without its marks. It has a line for each line that it takes in the file, that of its closing mark too. */
export type Comment = readonly Line[];

/** The place where a page names a picture, be it a diagram or a logo. */
export interface Image {
  readonly written: string;
  readonly line: number;
  readonly column: number;
  /** With attributes replaced, and behind `imagesdir`. It may be a URL. */
  readonly target: string;
  /** Where `target` starts, if not in the folder of the file that names it. */
  readonly folder?: string;
  /** False where the site or its build may look in other folders too. */
  readonly isExact: boolean;
}

/** What stands in or next to a block, and is no part of its text. */
export interface Annex {
  readonly comments?: readonly Comment[];
  readonly images?: readonly Image[];
}

interface Placed extends Annex {
  readonly line: number;
  readonly spans?: readonly Span[];
}

export interface Exhibit extends Placed {
  readonly kind: 'diagram' | 'code';
  readonly language?: string;
  /** Its text, where the page holds it, and the line of the file at which that starts. */
  readonly source?: { readonly text: string; readonly line: number };
  /** A picture's path, and the words that describe it. */
  readonly caption?: string;
}

export interface Heading extends Placed {
  readonly kind: 'heading';
  readonly depth: number;
  readonly text: string;
  /** Ids that the author gave it, for links. */
  readonly anchors: readonly string[];
  /** In reStructuredText, the character that underlines it: twice if it overlines it too. */
  readonly adornment?: string;
}

export interface Prose extends Placed {
  readonly kind: 'prose';
  readonly text: string;
  readonly role: 'paragraph' | 'item' | 'quote';
  /** For an item: how many lists it stands in, and whether its own is numbered. */
  readonly list?: { readonly depth: number; readonly isOrdered: boolean };
  /** Set in a callout or an admonition. */
  readonly isAside?: boolean;
  /** Its first words, where they are set in bold or italics or as a title. */
  readonly label?: string;
  readonly links: readonly string[];
  /** How many of its characters are the text of links. */
  readonly linkedLength: number;
}

/** A run of text without its markup, from which each reader makes its headings, prose and cells. */
export interface Inline extends Pick<Prose, 'text' | 'label' | 'links' | 'linkedLength'>, Annex {
  readonly spans: readonly Span[];
  readonly pictures: readonly Exhibit[];
}

export interface Table extends Placed {
  readonly kind: 'table';
  /** The first row is the header. */
  readonly rows: readonly (readonly string[])[];
  readonly links: readonly string[];
}

/** Which lines of a file an include takes: by number, from 1, and by the text that marks either end. */
export interface Excerpt {
  readonly first?: number;
  readonly last?: number;
  readonly after?: string;
  readonly before?: string;
}

export interface Include extends Placed {
  readonly kind: 'include';
  readonly target: string;
  readonly excerpt?: Excerpt;
}

/** A Sphinx `toctree`: the pages below this one, by name or glob. */
export interface Toctree extends Placed {
  readonly kind: 'toctree';
  readonly entries: readonly string[];
}

/** What no reader of the rendered page sees. */
export interface Hidden extends Placed {
  readonly kind: 'hidden';
  /** It is marked as a template's help. */
  readonly isHelp?: boolean;
  /** It only holds an annex, which moves to a block beside it if there is one. */
  readonly isLoose?: boolean;
}

/** What a page is made of, in order, without its markup. */
export type Block = Heading | Prose | Table | Exhibit | Hidden | Include | Toctree;

/** A block, and the file that it stands in. */
export type PlacedBlock = Block & { readonly file: string };

export const isHeading = <B extends Block>(block: B): block is B & Heading => block.kind === 'heading';

export const isProse = (block: Block | undefined): block is Prose => block?.kind === 'prose';

/** "5.2 Overview" without its number. */
export const withoutNumber = (text: string): string => text.replace(/^\d+(\.\d+)*[.):]?\s+/, '');

const loosely = (typed: string) => caseless(typed).replace(/^#+\s*/, '');

interface Naming {
  /** Asked of each heading in turn, with one slugger for the page. */
  readonly names: (heading: Heading, slugger: Slugger) => string[];
  readonly keys: (typed: string) => string[];
}

/** The ways to name a heading, the most exact first. */
const NAMINGS: readonly Naming[] = [
  { names: ({ text }) => [text], keys: (typed) => [typed] },
  { names: ({ text }) => [caseless(text)], keys: (typed) => [loosely(typed)] },
  {
    names: ({ text, anchors }) => [slug(text), ...anchors],
    keys: (typed) => [slug(loosely(typed)), loosely(typed)],
  },
  { names: ({ text }) => [withoutNumber(caseless(text))], keys: (typed) => [withoutNumber(loosely(typed))] },
  // GitHub calls the second "Overview" `overview-1`.
  { names: ({ text }, slugger) => [slugger.slug(text)], keys: (typed) => [loosely(typed)] },
];

const lookUps = NAMINGS.map(({ names, keys }) => {
  const indexOf = derived((headings: readonly Heading[]) => {
    const [index, slugger] = [new Map<string, Heading>(), new Slugger()];
    for (const heading of headings) {
      for (const name of names(heading, slugger))
        if (heading.depth < (index.get(name)?.depth ?? Infinity)) index.set(name, heading);
    }
    return index;
  });
  return (headings: readonly Heading[], typed: string) =>
    keys(typed)
      .map((key) => indexOf(headings).get(key))
      .find(Boolean);
});

/**
 * The heading with this text; else with this slug or anchor; else with this text under any number. Outer ones first.
 * The list is indexed once, so pass the same one each time.
 */
export function findHeading(headings: readonly Heading[], typed: string): Heading | undefined {
  for (const lookUp of lookUps) {
    const found = lookUp(headings, typed);
    if (found) return found;
  }
  return undefined;
}
