import { slug } from 'github-slugger';
import { derived } from '../common/derived';
import { caseless } from '../common/names';

interface Placed {
  readonly line: number;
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
  | (Placed & { readonly kind: 'diagram' | 'code' })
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
