import type { FileChange, FileSystem } from '../files/file-system';
import type { Repository } from '../files/repository';
import { draftSetUp } from './set-up';
import { describeCandidate, Survey } from './survey';

/** A set of documents that could be the SAD. */
export interface Choice {
  /** What `--docs` takes to choose it. */
  readonly path: string;
  /** "arc42, 10 sections". */
  readonly description: string;
}

/** What set-up would declare, unwritten. Scan an `Overlay` of its changes to plan on it. */
export interface Preview extends Choice {
  readonly changes: readonly FileChange[];
  /** No documents were found, so the changes hold empty pages. */
  readonly isSkeleton: boolean;
  /** The evidence that chose these documents, in words. */
  readonly decidedBy?: string;
  readonly others: readonly Choice[];
}

export interface PreviewOptions {
  readonly docs?: string;
  /** Default: the folder itself. */
  readonly repository?: Repository;
  readonly signal?: AbortSignal;
}

export async function draftPreview(
  fileSystem: FileSystem,
  { docs = '' }: PreviewOptions = {},
): Promise<Preview | undefined> {
  const survey = await Survey.of(fileSystem, undefined, docs);
  const candidate = survey.favourites.at(0);
  if (!candidate) return undefined;
  const choiceOf = (each: typeof candidate) => ({ path: each.path, description: describeCandidate(each) });
  return {
    ...choiceOf(candidate),
    changes: await draftSetUp(fileSystem, await survey.propose(candidate), 'config'),
    isSkeleton: candidate.sections.length === 0,
    others: survey.candidates.filter((each) => each !== candidate).map(choiceOf),
  };
}
