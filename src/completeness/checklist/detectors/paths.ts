import type { Block } from '../../../markup/outline';
import { proseOf } from '../../text/section-text';
import { verdict, type Detector } from './detector';

const SOURCE_FILE =
  /\.([cm]?[jt]sx?|py|rs|go|java|kt|cs|c|h|cc|[ch]pp|rb|php|swift|scala|exs?|dart|vue|toml|ya?ml|json|gradle)$/;
const NOT_CODE = /\.(mdx?|adoc|rst|html?|png|svg|jpe?g|gif|pdf|puml|drawio)$/i;
const RELATIVE_PATH = /^(\.{1,2}\/)*[a-z_.][\w.-]*\/[\w.*/-]*$/i;
const ON_A_FORGE = /^https:\/\/[^/]+\/.*\/(blob|tree)\//;
const NO_PATH = /^(application|text|image|api|v\d|[\w-]+\.(com|org|io|net))\/|^[A-Z]+\/[A-Z]+$/;
const TREE_LINE = /^[ \t│|]{0,40}(?:[├└]─{1,4} ?[\w.]|[\w.-]{1,60}\/(?:\s|$))/gm;

function pathsIn(block: Block): string[] {
  return (block.spans ?? []).flatMap(({ kind, text }) => {
    const path = text.slice(0, 300).split('#')[0];
    const isOurs = kind === 'link' ? ON_A_FORGE.test(path) || path.startsWith('../') : false;
    const isPath =
      kind !== 'link' && (RELATIVE_PATH.test(path) || (/^[\w-]+\.\w+$/.test(path) && SOURCE_FILE.test(path)));
    return (isOurs || isPath) && !NOT_CODE.test(path) && !NO_PATH.test(path) ? text : [];
  });
}

const isTree = (block: Block) =>
  (block.kind === 'code' || block.kind === 'diagram') &&
  (block.source?.text.match(TREE_LINE)?.length ?? 0) >= 3 &&
  /\w\//.test(block.source?.text ?? '');

/** Two or more paths, as code or as links, or a tree of folders. A dead path does not count. */
export const paths: Detector = ({ labelledBlocks, parts, heading: title = '' }, _, { deadPaths }) => {
  // A section on one file has said all in its heading.
  if (
    title
      .split(/[\s()`]/)
      .some((word) => word.includes('/') && SOURCE_FILE.test(word) && !deadPaths.has(word))
  )
    return true;
  const blocks = [
    ...labelledBlocks.map(({ block }) => block),
    ...parts.flatMap(({ heading, own }) => (heading && own.length > 0 ? heading : [])),
  ];
  const found = new Set(blocks.flatMap(pathsIn).filter((path) => !deadPaths.has(path)));
  const isPossible = blocks.some(
    (block) =>
      block.kind === 'code' ||
      block.spans?.some(({ kind, text }) => kind !== 'link' && !deadPaths.has(text)) ||
      /\b(src|lib|pkg|cmd|apps?|packages|crates|internal)\/|\w\/(\s|$)|\w\/\w{1,60}\/\w|\w\.\w{1,60}\.\w{2}/.test(
        proseOf(block),
      ),
  );
  return verdict(found.size >= 2 || blocks.some(isTree), found.size > 0 || isPossible);
};
