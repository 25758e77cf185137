import { isDeepStrictEqual } from 'node:util';
import { parse, stringify } from 'yaml';
import { Document } from '../format/document';
import type { FileChange, FileSystem } from '../files/file-system';
import { childOf, CONFIG_FILE, relativeTo } from '../files/paths';
import { Revision } from '../format/revision';
import { applyEdit } from '../common/text';
import { NEW_CONFIG } from '../project/write-changes';
import { UserError } from '../common/user-error';

/** Our tables with their keys, our dotted or inline keys, and a YAML block that was pasted in. */
const OURS =
  /^[ \t]*\[{1,2}[ \t]*sad[ \t]*[\].].*\r?\n(?:(?![ \t]*\[{1,2}[\w"' .-]+\]{1,2}[ \t]*(?:#.*)?\r?$).*\r?\n)*|^sad[ \t]*[=.].*\r?\n|^sad:.*\r?\n(?:[ \t]+.*\r?\n)*/gim;

/** Moves a `sad` key out of TOML front-matter, where it is not read, into `sad.yaml`. */
export async function draftMoveFromToml(
  fileSystem: FileSystem,
  root: string,
  path: string,
): Promise<FileChange[]> {
  const before = (await fileSystem.read(path)) ?? '';
  const { frontMatter, toml } = new Document(path, before);
  if (frontMatter?.language !== 'toml') return [];
  const source = before.slice(frontMatter.start, frontMatter.end);
  const after = applyEdit(before, { ...frontMatter, text: source.replace(OURS, '') });
  const key = Object.keys(toml ?? {}).find((each) => each.toLowerCase() === 'sad') ?? 'sad';
  const { [key]: declared, ...others } = toml ?? pastedYaml(source);
  const left = new Document(path, after).toml;
  if (
    !left ||
    typeof declared !== 'object' ||
    !declared ||
    (toml && !isDeepStrictEqual({ ...left }, others))
  ) {
    throw new UserError(
      `${path}: Nothing was changed, as its front-matter is not plain enough to edit. Move "sad" to sad.yaml by hand.`,
    );
  }

  const config = await Revision.open(fileSystem, childOf(root, CONFIG_FILE), NEW_CONFIG);
  const sections = [declared].flat().map((fields: object) => ({ file: relativeTo(root, path), ...fields }));
  config.addItems(
    'sections',
    sections.map((section) => ({
      block: stringify(section, { lineWidth: 0 }).trimEnd(),
      flow: JSON.stringify(section),
    })),
  );
  return [...config.changes, { path, before, after }];
}

function pastedYaml(source: string): Record<string, unknown> {
  try {
    return { ...(parse(source.match(OURS)?.[0] ?? '', { logLevel: 'error' }) as object) };
  } catch {
    return {};
  }
}
