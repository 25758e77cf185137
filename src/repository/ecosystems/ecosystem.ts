import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { parse, TomlError } from 'smol-toml';
import type { FileTree } from '../tree/file-tree';

export interface Manifest {
  /** The package's own name, by which documents may call its folder. */
  readonly name?: string;
  /** What the package says it is for. */
  readonly description?: string;
  /** Globs of the folders that it gathers, from its own. One that starts with `!` takes back what stands before it. */
  readonly members?: readonly string[];
  /** The folders of the packages that it depends on by path, from its own. They belong to its workspace. */
  readonly linked?: readonly string[];
  /** Some members are computed by a program, so every manifest of this ecosystem below it is taken for one. */
  readonly hasComputedMembers?: boolean;
  /** It builds no code of its own. */
  readonly isWithoutCode?: boolean;
  /** The folders in which it says that its packages lie, from its own. */
  readonly sourceFolders?: readonly string[];
}

/** One kind of build, and how it divides code into modules. */
export interface Ecosystem {
  /** Matches the names of its manifests. */
  readonly manifest: RegExp;
  /** Throws a `ManifestProblem` for text that does not parse. */
  read(text: string, name: string): Manifest;
  /** The modules that the layout of a manifest's folder implies. */
  layout?(folder: string, tree: FileTree, manifests: readonly Manifest[]): string[];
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

/** The values of a table or a list. */
export const valuesIn = (value: unknown): unknown[] =>
  typeof value === 'object' && value !== null ? Object.values(value) : [];

export const textsIn = (value: unknown): string[] =>
  (Array.isArray(value) ? (value as unknown[]) : [value]).filter((each) => typeof each === 'string');

export function readToml(text: string): unknown {
  try {
    return parse(text.replace(/\r(?!\n)/g, '\n'));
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
