import type { Preview } from '../adoption/preview';
import { listed } from '../model/words';
import { commandIn, nameOfFolder } from '../pipeline/locate';

export function describePreview(dir: string, preview: Preview, typedDocs?: string): string {
  const { path, description, isSkeleton, decidedBy, others } = preview;
  const keep = commandIn(dir, 'init', ...(typedDocs === undefined ? [] : ['--docs', typedDocs]));
  return [
    isSkeleton
      ? `Preview: no architecture documents were found, so this plans a new skeleton in ${path}.`
      : `Preview of ${path === '.' ? nameOfFolder(dir) : path} (${description}), chosen because ${decidedBy}.`,
    others.length > 0 &&
      `Also found: ${listed(others.map((other) => other.path))}. Choose one with --docs PATH.`,
    `Nothing is written. To keep this set-up: ${keep}\n`,
  ]
    .filter(Boolean)
    .join('\n');
}
