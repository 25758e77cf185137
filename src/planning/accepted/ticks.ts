import { applyEdit } from '../../common/text';
import { UserError } from '../../common/user-error';
import type { FileChange, FileSystem } from '../../files/file-system';
import { childOf, PLAN_FILE } from '../../files/paths';
import { Revision } from '../../format/revision';
import { quoted, remove } from '../../format/yaml/edit';
import { entryOf, isBlank, type YamlList, type YamlNode } from '../../format/yaml/tree';
import type { Project } from '../../project/project';

/** One item of the checklist of an accepted raise, by its text. */
export interface Tick {
  readonly id: string;
  readonly text: string;
  readonly isTicked: boolean;
}

const asRead = (text: string) => text.trim().normalize('NFC');

const says = (node: YamlNode | undefined, text: string) =>
  node?.kind === 'scalar' && asRead(node.text) === asRead(text);

const itemsOf = (node: YamlNode | undefined) =>
  node?.kind === 'list' ? node.items : node && !isBlank(node) ? [node] : [];

/** The least change to `sad-plan.yaml` that ticks or unticks by hand. Empty where it says so already. */
export async function draftTick(
  fileSystem: FileSystem,
  { sad }: Pick<Project, 'sad'>,
  { id, text, isTicked }: Tick,
): Promise<FileChange[]> {
  const revision = await Revision.open(fileSystem, childOf(sad.root, PLAN_FILE));
  const raises = revision.get(['raises']);
  const place = itemsOf(raises).findIndex((raise) => says(entryOf(raise, 'id')?.value, id));
  if (place < 0) {
    throw new UserError(
      `Ticks are kept with the accepted plan, which has no raise of "${id}". Accept a plan that raises it, and tick then.`,
    );
  }
  const path = raises?.kind === 'list' ? ['raises', place, 'ticked'] : ['raises', 'ticked'];
  const ticks = itemsOf(revision.get(path));
  const others = ticks.filter((tick) => !says(tick, text));
  if (isTicked === others.length < ticks.length) return [];

  const texts = [
    ...others.flatMap((tick) => (tick.kind === 'scalar' ? tick.text : [])),
    ...(isTicked ? [asRead(text)] : []),
  ];
  const list = revision.get(path);
  if (texts.length === 0) revision.unset(path);
  else if (list?.kind !== 'list') revision.set(path, `[${texts.map(quoted).join(', ')}]`);
  else if (isTicked) revision.set([...path, ticks.length], quoted(asRead(text)));
  else
    return [
      removing(
        revision,
        list,
        ticks.findIndex((tick) => says(tick, text)),
      ),
    ];
  return revision.changes;
}

const removing = ({ path, before, text }: Revision, list: YamlList, place: number): FileChange => ({
  path,
  before,
  after: applyEdit(text, remove(text, list, place)),
});
