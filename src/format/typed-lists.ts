import type { YamlList, YamlNode, YamlScalar } from './yaml/tree';

// People type lists without brackets, as in `1, 2, 4`. To YAML each of these is one piece of text.

/** Up to a separator that is in neither brackets nor quotes. */
const PIECE = /(?:"[^"\r\n]{0,200}"|\([^()\r\n]{0,200}\)|\{[^{}\r\n]{0,200}\}|[^,;，、\r\n])+/g;
const MOST_PIECES_IN_A_NAME = 8;

export const isQuoted = (file: string, node: YamlNode): boolean => /["']/.test(file[node.start] ?? '');

/** The pieces of a scalar, each with its place in the file. Those that make up a known name stay together. */
export function piecesOf(file: string, node: YamlScalar, isName?: (text: string) => boolean): YamlScalar[] {
  if (!/[,;，、\s]/.test(node.text) || isName?.(node.text)) return [node];
  const start = node.start + (isQuoted(file, node) ? 1 : 0);
  const written = file.slice(start, node.end - (start - node.start));
  // An alias or an escape stands for other text, in which nothing has a place of its own.
  const isLiteral = written.replace(/\s+/g, ' ') === node.text.replace(/\s+/g, ' ');
  const source = isLiteral && !isQuoted(file, node) ? written : node.text;
  const spans = [...source.matchAll(PIECE)].flatMap(({ 0: piece, index }) => {
    const from = index + piece.length - piece.trimStart().length;
    return piece.trim() ? { from, to: from + piece.trim().length } : [];
  });

  const pieces: YamlScalar[] = [];
  for (let first = 0; first < spans.length;) {
    const { from } = spans[first];
    const run = spans.slice(first, first + MOST_PIECES_IN_A_NAME);
    const last = Math.max(
      0,
      run.findLastIndex(({ to }) => isName?.(source.slice(from, to))),
    );
    const text = source.slice(from, run[last].to).replace(/^"([^"]*)"$/, '$1');
    pieces.push({
      ...node,
      text,
      ...(source === written && { start: start + from, end: start + run[last].to }),
    });
    first += last + 1;
  }
  return pieces.length === 0 || pieces[0].text === node.text ? [node] : pieces;
}

/** A list as it is, and a scalar of several pieces as the list that was meant. */
export function listIn(
  file: string,
  node: YamlNode,
  isName?: (text: string) => boolean,
): YamlList | undefined {
  if (node.kind !== 'scalar') return node.kind === 'list' ? node : undefined;
  const items = piecesOf(file, node, isName);
  return items[0] === node
    ? undefined
    : { kind: 'list', items, isFlow: true, start: node.start, end: node.end };
}

/** Pieces as they would stand between brackets, with the spaces that they have now. */
export function joined(
  file: string,
  pieces: readonly YamlScalar[],
  spell = ({ text }: YamlScalar) => text,
): string {
  const gapBefore = (i: number) => {
    if (i === 0) return '';
    const gap = file.slice(pieces[i - 1].end, pieces[i].start);
    return gap === '' ? ', ' : `,${gap.replace(/\S/g, '')}`;
  };
  return pieces.map((piece, i) => gapBefore(i) + spell(piece)).join('');
}
