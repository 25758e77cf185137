import { slug } from 'github-slugger';
import type { Declaration } from '../format/declaration';
import { folderOf, nameOf, relativeTo, resolvePath, withoutExtension } from '../files/paths';

const fragmentOf = (heading: string | undefined) => (heading === undefined ? '' : `#${slug(heading)}`);

/** The id of a section that states none. */
export const defaultId = (root: string, file: string, heading?: string): string =>
  (withoutExtension(relativeTo(root, file)) + fragmentOf(heading)).normalize('NFC');

/** Finds the sections that a mention may mean: by id, else by path, else by file name. */
export class SectionIndex {
  readonly ids = new Set<string>();
  private readonly byPath = new Map<string, string[]>();
  private readonly byName = new Map<string, string[]>();

  constructor(private readonly root: string) {}

  add(id: string, { file, heading }: Declaration): void {
    this.ids.add(id);
    const path = file.normalize('NFC').toLowerCase();
    for (const form of new Set([path, withoutExtension(path)])) {
      // Under a heading, a section is found with its fragment, and without one only as a last resort.
      for (const fragment of heading === undefined ? [''] : [fragmentOf(heading), '#']) {
        push(this.byPath, form + fragment, id);
        push(this.byName, nameOf(form) + fragment, id);
      }
    }
  }

  resolve(typed: string, fromFile: string): readonly string[] {
    if (this.ids.has(typed)) return [typed];
    const [path, fragment] = typed.split(/#(.*)/s);
    const paths =
      path === ''
        ? [fromFile]
        : [folderOf(fromFile), this.root].flatMap((folder) => resolvePath(folder, path) ?? []);
    for (const suffix of fragment ? [fragmentOf(fragment)] : ['', '#']) {
      const keyOf = (text: string) => text.normalize('NFC').toLowerCase() + suffix;
      const found =
        paths.map((each) => this.byPath.get(keyOf(each))).find(Boolean) ?? this.byName.get(keyOf(path));
      if (found) return found;
    }
    return [];
  }
}

function push(lists: Map<string, string[]>, key: string, id: string): void {
  const list = lists.get(key);
  if (list) list.push(id);
  else lists.set(key, [id]);
}
