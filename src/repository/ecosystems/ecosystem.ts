import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { parse, TomlError } from 'smol-toml';
import type { FileTree } from '../tree/file-tree';

export interface Manifest {
  /** The package's own name, by which documents may call its folder. */
  readonly name?: string;
  /** What the package says it is for. */
  readonly description?: string;
  /** Globs of the folders that it gathers, from its own. One that starts with `!` takes some away. */
  readonly members?: readonly string[];
}

/** One kind of build, and how it divides code into modules. */
export interface Ecosystem {
  /** Matches the names of its manifests. */
  readonly manifest: RegExp;
  /** Throws a `ManifestProblem` for text that does not parse. */
  read(text: string, name: string): Manifest;
  /** The modules that the layout of a manifest's folder implies. */
  layout?(folder: string, tree: FileTree): string[];
}

export class ManifestProblem extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message.split('\n')[0].slice(0, 120).replace(/[.:]$/, ''));
  }
}

/** The value under these keys, in data of any shape. */
export const valueAt = (data: unknown, ...keys: string[]): unknown =>
  keys.reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], data);

export const textsIn = (value: unknown): string[] =>
  (Array.isArray(value) ? (value as unknown[]) : [value]).filter((each) => typeof each === 'string');

export function readToml(text: string): unknown {
  try {
    return parse(text);
  } catch (error) {
    throw error instanceof TomlError ? new ManifestProblem(error.message, error.line) : error;
  }
}

export function readXml(text: string): XmlElement[] {
  try {
    const { root } = parseXml(text, { ignoreUndefinedEntities: true });
    return root ? [root] : [];
  } catch (error) {
    throw error instanceof XmlError
      ? new ManifestProblem(error.message.replace(/ \(line .*/, ''), error.line)
      : error;
  }
}

/** The elements that these names lead to, step by step. */
export const elementsAt = (parents: readonly XmlElement[], ...names: string[]): readonly XmlElement[] =>
  names.reduce(
    (found, name) =>
      found.flatMap(({ children }) =>
        children.filter((child): child is XmlElement => child instanceof XmlElement && child.name === name),
      ),
    parents,
  );
