import { breathe } from '../../common/breathe';
import type { Piece } from '../../content/pages';
import { ancestorsOf, nameOf } from '../../files/paths';
import { textOf } from '../forms/bare-paths';
import type { Mention } from '../mention';

export interface Module {
  /** From the repository's top. */
  readonly path: string;
  /** What its manifests call it. */
  readonly packageNames: readonly string[];
}

const MOST_WORDS_IN_NAME = 5;
const KIND_OF_PART =
  /^(module|package|crate|layer|service|component|library|project|subsystem|folder|directory|app|engine|modul|paket)s?$/;

/** `TideDb`, `tide_db` and "tide dbs" all give the same words. */
const wordsOf = (text: string) =>
  text
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/[a-z\d]+|[^\P{L}a-z]+/gu) ?? [];

const keyOf = (words: readonly string[]) =>
  words
    .join('')
    .replace(/ies$/, 'y')
    .replace(/(?<=...)s$/, '');

/** Which modules some text names: by a path into them, or by a name that can only mean them. */
export class Naming {
  private readonly paths = new Set<string>();
  /** Runs of words anywhere. */
  private readonly phrases = new Set<string>();
  /** Words that stand where names do: in code, headings, labels, diagrams, first cells, or before "module". */
  private readonly names = new Set<string>();

  static async of(content: readonly Piece[], mentions: readonly Mention[]): Promise<Naming> {
    const naming = new Naming();
    for (const { path, state } of mentions)
      if (state === 'present') for (const folder of ancestorsOf(path)) naming.paths.add(folder);
    const gone = new Set(mentions.filter(({ state }) => state === 'gone').map(({ written }) => written));
    for (const piece of content) {
      for (const line of textOf(piece).split('\n')) {
        await breathe();
        naming.readProse(wordsOf(line.slice(0, 5000)));
      }
      for (const label of labelsOf(piece, gone)) {
        await breathe();
        for (const word of wordsOf(label.slice(0, 500))) naming.names.add(keyOf([word]));
      }
    }
    return naming;
  }

  /** By its path or its whole name, as a map of the code would. */
  maps({ path, packageNames }: Module): boolean {
    return this.paths.has(path) || [nameOf(path), ...packageNames].some((name) => this.has(wordsOf(name)));
  }

  /** Also by what is left of its name without the start that it shares with another module. */
  mentions(module: Module, others: readonly Module[]): boolean {
    const words = wordsOf(nameOf(module.path));
    const isShared = (length: number) =>
      others.some(
        (other) =>
          other !== module &&
          keyOf(wordsOf(nameOf(other.path)).slice(0, length)) === keyOf(words.slice(0, length)),
      );
    return (
      this.maps(module) ||
      words.some((_, length) => length > 0 && this.has(words.slice(length)) && isShared(length))
    );
  }

  private has(words: readonly string[]): boolean {
    return words.length > 1
      ? this.phrases.has(keyOf(words.slice(-MOST_WORDS_IN_NAME)))
      : this.names.has(keyOf(words));
  }

  private readProse(words: readonly string[]): void {
    words.forEach((word, start) => {
      for (let end = start + 1; end <= Math.min(words.length, start + MOST_WORDS_IN_NAME); end++)
        this.phrases.add(keyOf(words.slice(start, end)));
      if (KIND_OF_PART.test(words[start + 1] ?? '')) this.names.add(keyOf([word]));
    });
  }
}

function labelsOf(piece: Piece, gone: ReadonlySet<string>): string[] {
  const code =
    piece.spans?.filter(({ kind, text }) => kind !== 'link' && !gone.has(text)).map(({ text }) => text) ?? [];
  if (piece.kind === 'heading') return [piece.spans?.some(({ text }) => gone.has(text)) ? '' : piece.text];
  if (piece.kind === 'prose') return [...code, piece.label ?? ''];
  if (piece.kind === 'table') return [...code, ...piece.rows.map(([cell = '']) => cell)];
  return textOf(piece)
    .split('\n')
    .map((line) => line.replace(/\s(#|\/\/).*/, ''));
}
