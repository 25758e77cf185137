import { DIAGRAM_LANGUAGE } from '../exhibits';

// What site generators add to Markdown, one line at a time.

/** A line that is only markup: a shortcode, a Liquid or JSX tag, the fence of a div, or the head of an indented box. */
export interface Marker {
  readonly name: string;
  readonly rest: string;
  readonly role: 'opens' | 'closes' | 'alone' | 'indents';
}

const SHORTCODE = /^\{\{[<%]-? ?(\/?) ?([\w./-]+)(?![\w./-])((?:(?![>%]\}\}).)*)[>%]\}\}$/;
const LIQUID = /^\{%-? *(end)?([\w-]+)(?![\w-])((?:(?!%\}).)*)%\}$/;
const JSX = /^<(\/?)([A-Z][\w.]*)((?:\s[^<>]*|\/)?)>$/;
const CLOSER = /(?:\{\{[<%] ?\/ ?|\{%-? *end|<\/)([\w./-]+)/g;
export const LONGEST_MARKER = 2000;

/** The names that a page closes somewhere, so that a tag of that name has a body. */
export const closedNamesIn = (text: string): Set<string> =>
  new Set([...text.matchAll(CLOSER)].map(([, name]) => name));

export function markerOf(text: string, closedNames: ReadonlySet<string>): Marker | undefined {
  if (text.length > LONGEST_MARKER || !/^[{<:!?=/-]/.test(text)) return undefined;
  const [, fence, title] = /^(:{3,}|\/{3,}(?= |$))(.*)$/.exec(text) ?? [];
  if (fence) return { name: fence[0], rest: title.trim(), role: /\w/.test(title) ? 'opens' : 'closes' };
  const [head] = /^(!!!|\?\?\?\+?) +[\w"]|^===[+!]? +"/.exec(text) ?? [];
  if (head) return { name: head[0] === '=' ? 'tab' : 'admonition', rest: text, role: 'indents' };
  if (/^\{\{ ?#title /.test(text)) return { name: 'title', rest: '', role: 'alone' };

  const [, closes, name, rest] = SHORTCODE.exec(text) ?? LIQUID.exec(text) ?? JSX.exec(text) ?? [];
  if (!name) return undefined;
  if (closes) return { name, rest, role: 'closes' };
  const isEmpty = rest.endsWith('/');
  if (closedNames.has(name) && !isEmpty) return { name, rest, role: 'opens' };
  // `<Name of the interface>` is a placeholder.
  return text.startsWith('<') && !isEmpty ? undefined : { name, rest, role: 'alone' };
}

/** What a box is called: a tag's name, or the first word after a fence. */
const kindOf = ({ name, rest }: Marker) => (/^\w/.test(name) ? name : (/[\w-]+/.exec(rest)?.[0] ?? ''));

/** The language of a box whose body is not Markdown. */
export function languageOf(marker: Marker): string | undefined {
  const kind = kindOf(marker);
  if (marker.role !== 'opens' || /\b(src|file)=/.test(marker.rest)) return undefined;
  if (kind === 'highlight') return /\w+/.exec(marker.rest)?.[0] ?? '';
  return DIAGRAM_LANGUAGE.test(kind) ? kind : undefined;
}

export const isHelpBox = (marker: Marker): boolean =>
  /help|^(comment|todo|sidebar)$/i.test(kindOf(marker)) || /arc42-?help/i.test(marker.rest);

export const isAsideName = (name: string): boolean =>
  /^(callout|alert|pageinfo|hint|notice|note|tip|info|warning|caution|danger|important|attention|admonition|aside|seealso)$/i.test(
    name,
  );

export const isAsideBox = (marker: Marker): boolean => isAsideName(kindOf(marker).replace(/-.*/, ''));

/** The path of a picture, or of a diagram's source, that a marker shows. */
export function pictureIn(marker: Marker): string | undefined {
  const [path] =
    /(?<![\w./-])[\w./-]+\.(png|svg|jpe?g|gif|webp|puml|plantuml|mmd|drawio)\b/i.exec(marker.rest) ?? [];
  const kind = kindOf(marker);
  const isPicture = /^(figure|img|(themed)?image)$|diagram|likec4/i.test(kind) || DIAGRAM_LANGUAGE.test(kind);
  return path ?? (isPicture && marker.role !== 'closes' ? kind : undefined);
}

/** The pages that MDX imports, by the name of their component. */
export const importsIn = (text: string): Map<string, string> =>
  new Map(
    [...text.matchAll(/^import (\w+)(?:, ?\{[^{}]*\})? from ["'](?:@site)?([./][^"'\n]*\.mdx?)["']/gm)].map(
      ([, name, path]) => [name, path],
    ),
  );
