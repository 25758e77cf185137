import { folderOf, resolvePath } from '../../files/paths';
import { fromFolderOrAbove, type Request } from '../includer';
import type { Line } from '../lines';

/** Stands for the workspace folder in `{docdir}`. No path has this character. */
export const WORKSPACE = '\0';

const RESOURCE_ID =
  /^(?:[^@:$]+@)?(?:([^:$]+):(?=[^:$]*:))?(?:([^:$]*):)?(?:(page|partial|example|attachment)\$)?([^:$]+)$/;

/** Where the target of an include in `file` may be. It is optional where only the site's build could tell. */
export function placesOf(target: string, file: string): Pick<Request, 'candidates' | 'isOptional'> {
  if (target.startsWith(WORKSPACE)) return { candidates: [resolvePath('', `.${target.slice(1)}`)] };
  // The build sets the attribute, most often to a folder at or above the page.
  if (target.includes('{'))
    return {
      candidates: fromFolderOrAbove(file, target.slice(target.lastIndexOf('}') + 1)),
      isOptional: true,
    };

  const [, modules, own] = /^((?:.*\/)?modules)\/([^/]+)\//.exec(file) ?? [];
  const [, component, module, family, path] = RESOURCE_ID.exec(target) ?? [];
  if (!path || (family ?? module) === undefined || /^[/\\]/.test(path))
    return { candidates: [resolvePath(folderOf(file), target)] };
  const folder = `${family ?? 'page'}s`;
  if (!modules) return { candidates: fromFolderOrAbove(file, `${folder}/${path}`), isOptional: true };
  const home = `${modules}/${module || (component ? 'ROOT' : own)}/${folder}`;
  const start = path.startsWith('./')
    ? folderOf(file).replace(/^((?:.*\/)?modules\/[^/]+)\/[^/]+/, home)
    : home;
  // Another component may be in another repository.
  return { candidates: [resolvePath(start, path)], isOptional: component !== undefined };
}

export const optionsOf = (list: string): Map<string, string> =>
  new Map(
    [...list.matchAll(/(?<!\w)(\w+) ?= ?(?:"([^"]*)"|'([^']*)'|([^,]*))/g)].map(
      ([, key, double, single, bare]) => [key, (double ?? single ?? bare).trim()],
    ),
  );

/** The lines that `lines=1..5;9..` selects. */
export function byNumbers(lines: readonly Line[], ranges: string): Line[] {
  const bounds = ranges.split(/[;,]/).map((range) => {
    const [from, to = from] = range.split('..');
    return [Number(from), Number(to) > 0 ? Number(to) : Infinity];
  });
  return lines.filter(({ line }) => bounds.some(([from, to]) => from <= line && line <= to));
}

/** The lines that `tags=a;!b;*` selects, and the tags that it asks for in vain. */
export function byTags(lines: readonly Line[], list: string): { lines: Line[]; missing: string[] } {
  const wanted = new Map(list.split(/[;,]/).map((tag) => [tag.trim().replace(/^!/, ''), !tag.includes('!')]));
  const anyTag = wanted.get('*');
  const untagged = wanted.get('**') ?? ![...wanted.values()].includes(true);
  const missing = new Set([...wanted].filter(([tag, isOn]) => isOn && /^[^*]/.test(tag)).map(([tag]) => tag));
  const open: { tag: string; isOn: boolean }[] = [];
  const selected = lines.filter(({ text }) => {
    const around = open.at(-1);
    const [, edge, tag] = /\b(tag|end)::([^\s[:]+)\[\](?= |$)/.exec(text) ?? [];
    if (!edge) return around?.isOn ?? untagged;
    missing.delete(tag);
    const byDefault = around?.isOn === false ? false : (anyTag ?? around?.isOn ?? untagged);
    if (edge === 'tag' && (wanted.has(tag) || anyTag !== undefined))
      open.push({ tag, isOn: wanted.get(tag) ?? byDefault });
    else if (edge === 'end' && around?.tag === tag) open.pop();
    return false;
  });
  return { lines: selected, missing: [...missing] };
}
