import { childOf, nameOf } from '../../files/paths';

/** Names match whatever their case and Unicode form. */
export const keyOf = (name: string): string =>
  (/[^ -~]/.test(name) ? name.normalize('NFC') : name).toLowerCase();

const COMMON_NAME = 100;

/** Finds paths by their last names. */
export class NameIndex {
  size = 0;
  /** Most names occur once, and a set for each would double the memory. */
  private readonly paths = new Map<string, string | Set<string>>();
  private readonly extensions = new Map<string, number>();

  add(folder: string, name: string): void {
    const [key, path] = [keyOf(name), childOf(folder, name)];
    const known = this.paths.get(key);
    if (typeof known === 'object') known.add(path);
    else this.paths.set(key, known === undefined ? path : new Set([known, path]));
    this.tally(key, 1);
  }

  remove(path: string): void {
    const key = keyOf(nameOf(path));
    const known = this.paths.get(key);
    if (typeof known === 'object' && known.size > 1) known.delete(path);
    else this.paths.delete(key);
    this.tally(key, -1);
  }

  knows(name: string): boolean {
    return this.paths.has(keyOf(name));
  }

  /** Whether any file has this extension. */
  uses(extension: string): boolean {
    return (this.extensions.get(extension) ?? 0) > 0;
  }

  /** The paths that end with these whole names. */
  endingWith(tail: string): string[] {
    const names = tail.split('/');
    if (!names.every((name) => this.knows(name))) return [];
    const namesakes = names.map((name) => this.named(name));
    // Of thousands of `index.ts`, the one that is meant is found sooner from a rarer name before it.
    const sizes = namesakes.map(({ size }) => size);
    const last = names.length - 1;
    const pivot = sizes[last] < COMMON_NAME ? last : sizes.lastIndexOf(Math.min(...sizes));
    const [start, rest] = [keyOf(`/${names.slice(0, pivot + 1).join('/')}`), names.slice(pivot + 1)];
    const starts = [...namesakes[pivot]].filter((path) => pivot === 0 || keyOf(`/${path}`).endsWith(start));
    return starts.map((path) => rest.reduce(childOf, path)).filter((path) => namesakes[last].has(path));
  }

  private named(name: string): ReadonlySet<string> {
    const known = this.paths.get(keyOf(name));
    return typeof known === 'object' ? known : new Set(known === undefined ? [] : [known]);
  }

  private tally(name: string, change: number): void {
    const dot = name.lastIndexOf('.');
    if (dot > 0) this.extensions.set(name.slice(dot), (this.extensions.get(name.slice(dot)) ?? 0) + change);
    this.size += change;
  }
}
