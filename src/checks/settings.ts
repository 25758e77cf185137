import { closest, didYouMean } from '../common/names';
import { resolvePath } from '../files/paths';
import { CODE_FIELDS, REPAIR_EFFORT_FIELDS } from '../format/format';
import type { Reader } from '../format/reader';
import type { YamlNode } from '../format/yaml/tree';
import { DEFAULT_REPAIR_EFFORT } from '../model/findings';
import type { FindingCode } from '../model/sad';
import { sectionIndexOf } from '../project/find-id';
import type { Project } from '../project/project';

/** The `code` key of `sad.yaml`, with defaults filled in. */
export interface CodeSettings {
  /** From the repository's top. */
  readonly root: string;
  /** Where to point at when the root is at fault. */
  readonly rootNode: YamlNode;
  readonly modules: readonly { readonly glob: string; readonly node: YamlNode }[];
  readonly describedIn: string | undefined;
  readonly ignore: readonly string[];
  readonly repairEffort: Readonly<Record<FindingCode, number>>;
}

/** `folder` holds `sad.yaml`, from the repository's top. Gives nothing where there is no root to check against. */
export function readSettings(
  reader: Reader,
  node: YamlNode,
  project: Project,
  folder: string,
): CodeSettings | undefined {
  const fields = reader.fields(node, CODE_FIELDS, 'code');
  const efforts =
    fields.repairEffort && reader.fields(fields.repairEffort, REPAIR_EFFORT_FIELDS, 'repairEffort');
  const effortOf = (code: keyof typeof REPAIR_EFFORT_FIELDS) =>
    reader.number(efforts?.[code], code, project.sad.unit) ?? DEFAULT_REPAIR_EFFORT[code];
  const globs = (list: YamlNode | undefined) =>
    reader.items(list).flatMap((item) => {
      const glob = reader.glob(item);
      return glob === undefined ? [] : { glob, node: item };
    });
  const settings = {
    rootNode: fields.root ?? node,
    modules: globs(fields.modules),
    describedIn: readSection(reader, fields.describedIn, project),
    ignore: globs(fields.ignore).map(({ glob }) => glob),
    repairEffort: {
      ...DEFAULT_REPAIR_EFFORT,
      'dead-reference': effortOf('dead-reference'),
      'undocumented-module': effortOf('undocumented-module'),
    },
  };
  const root = fields.root ? readRoot(reader, fields.root, folder) : folder;
  const isMapping = node.kind === 'map' || (node.kind === 'scalar' && node.isEmpty);
  return root === undefined || !isMapping ? undefined : { ...settings, root };
}

function readRoot(reader: Reader, node: YamlNode, folder: string): string | undefined {
  const typed = reader.text(node, 'root');
  if (typed === undefined) return undefined;
  return (
    resolvePath(folder, typed) ??
    reader.error(
      node,
      'outside-repository',
      `The root "${typed}" is outside the git repository or the open workspace folder, so the code is not checked. Give a path from this file's folder that stays inside it.`,
    )
  );
}

function readSection(reader: Reader, node: YamlNode | undefined, project: Project): string | undefined {
  const typed = reader.text(node, 'describedIn');
  if (!node || typed === undefined) return undefined;
  const index = sectionIndexOf(project);
  const found = index.resolve(typed, reader.document.path);
  if (found.length === 1) return found[0];
  const suggestion = found.at(0) ?? closest(typed, index.ids);
  const message = `Unknown section "${typed}". ${didYouMean(suggestion, 'Give the id of the section that should name the modules.')}`;
  return reader.error(node, 'unknown-section', message, reader.changeTo(node, suggestion));
}
