import { slug } from 'github-slugger';
import { derived } from '../common/derived';
import { caseless } from '../common/names';

/** Inline code, a link's target or a Sphinx role's target, where its text stands in the file. */
export interface Span {
  readonly kind: 'code' | 'link' | 'role';
  /** As written, without its marks. */
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

interface Placed {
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
}

export interface Prose extends Placed {
  readonly kind: 'prose';
  readonly text: string;
  readonly role: 'paragraph' | 'item' | 'quote';
  /** For an item: how many lists it stands in, and whether its own is numbered. */
  readonly list?: { readonly depth: number; readonly isOrdered: boolean };
  /** Its first words, where they are set in bold or italics or as a title. */
  readonly label?: string;
  readonly links: readonly string[];
  /** How many of its characters are the text of links. */
  readonly linkedLength: number;
}

export interface Table extends Placed {
  readonly kind: 'table';
  /** The first row is the header. */
  readonly rows: readonly (readonly string[])[];
  readonly links: readonly string[];
}

/** What a Markdown or AsciiDoc page is made of, in order, without its markup. */
export type Block =
  | Heading
  | Prose
  | Table
  | Exhibit
  /** Comments, and blocks that are marked as a template's help. */
  | (Placed & { readonly kind: 'hidden' })
  | (Placed & { readonly kind: 'include'; readonly target: string; readonly levelOffset: number })
  | (Placed & { readonly kind: 'attribute'; readonly name: string; readonly value: string });

export const isHeading = <B extends Block>(block: B): block is B & Heading => block.kind === 'heading';

export const DIAGRAM_LANGUAGE =
  /^(mermaid|(c4)?plantuml|puml|uml|dot|graphviz|d2|ditaa|structurizr|likec4|nomnoml|svgbob|bpmn|drawio|excalidraw|\w*diag|kroki.*)$/i;

/** A listing that draws boxes and arrows with characters. */
export const isTextArt = (text: string): boolean => (text.match(/[─│┌┐└┘]|\+--|--\+|-->/g)?.length ?? 0) >= 6;

/** "5.2 Overview" without its number. */
export const withoutNumber = (text: string): string => text.replace(/^\d+(\.\d+)*[.):]?\s+/, '');

const outerFirst = derived((headings: readonly Heading[]) => headings.toSorted((a, b) => a.depth - b.depth));

/** The heading with this text; else with this slug or anchor; else with this text under any number. Outer ones first. */
export function findHeading(all: readonly Heading[], typed: string): Heading | undefined {
  const headings = outerFirst(all);
  const wanted = caseless(typed).replace(/^#+\s*/, '');
  return (
    headings.find(({ text }) => text === typed) ??
    headings.find(({ text }) => caseless(text) === wanted) ??
    headings.find(({ text, anchors }) => slug(text) === slug(wanted) || anchors.includes(wanted)) ??
    headings.find(({ text }) => withoutNumber(caseless(text)) === withoutNumber(wanted))
  );
}

/** The blocks after the heading at `index`, up to the next heading that is no deeper. */
export function blocksUnder<B extends Block>(blocks: readonly B[], index: number): B[] {
  const { depth } = blocks[index] as Heading;
  let end = index + 1;
  for (let block: Block = blocks[end]; block && !(isHeading(block) && block.depth <= depth);)
    block = blocks[++end];
  return blocks.slice(index + 1, end);
}
