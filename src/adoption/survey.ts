import type { FileSystem } from '../files/file-system';
import { projectAround, type Project } from '../project/project';
import { scan } from '../project/scan';
import { Workspace } from '../project/workspace';
import { count } from '../model/words';
import { findCandidates, type Candidate } from './find/candidates';
import { Pages } from '../content/pages';
import { PRESETS } from '../presets';
import type { PresetName } from '../presets/preset';
import { emptyCandidate, propose, type Proposal } from './propose/proposal';

/** What a workspace has in the way of architecture documents, declared or not. */
export class Survey {
  private constructor(
    private readonly pages: Pages,
    private readonly projects: readonly Project[],
    /** Likeliest first. For a repo with no documents, the one candidate is a skeleton. */
    readonly candidates: readonly Candidate[],
    private readonly isNarrowed: boolean,
  ) {}

  static async of(fileSystem: FileSystem, preset?: PresetName, within = ''): Promise<Survey> {
    const workspace = new Workspace(fileSystem);
    const [pages, projects] = [await Pages.of(workspace), await scan(workspace)];
    const found = await findCandidates(pages, preset, within);
    const needsSkeleton = found.length === 0 && projects.every(({ sad }) => sad.sections.length === 0);
    const skeleton = emptyCandidate(PRESETS[preset && preset !== 'generic' ? preset : 'arc42']);
    const folder = within || skeleton.folder;
    return new Survey(
      pages,
      projects,
      needsSkeleton ? [{ ...skeleton, folder, path: folder }] : found,
      within !== '',
    );
  }

  /** The candidates between which only the user can choose: those partly declared, or else the best kind. */
  get favourites(): Candidate[] {
    const declared = this.candidates.filter((candidate) => this.isPartlyDeclared(candidate));
    return declared.length > 0
      ? declared
      : this.candidates.filter(({ rank }) => rank === this.candidates[0].rank);
  }

  /** The only documents get their `sad.yaml` at the top. One of several gets it in its folder, leaving room for the rest. */
  propose(candidate: Candidate): Promise<Proposal> {
    const around = projectAround(this.projects, candidate.folder);
    const isOneOfSeveral =
      this.isNarrowed || this.favourites.length > 1 || !this.favourites.includes(candidate);
    const isAnotherSad =
      around &&
      around.sad.sections.length > 0 &&
      !this.isPartlyDeclared(candidate) &&
      around.sad.root !== candidate.folder;
    const project = isAnotherSad && isOneOfSeveral ? undefined : around;
    return propose(
      this.pages,
      candidate,
      project?.sad.root ?? (isOneOfSeveral ? candidate.folder : ''),
      project,
    );
  }

  private isPartlyDeclared({ folder, sections }: Candidate): boolean {
    const files = new Set(sections.map(({ unit }) => unit.file));
    return projectAround(this.projects, folder)?.sad.sections.some(({ file }) => files.has(file)) ?? false;
  }
}

/** "arc42, 10 sections". */
export const describeCandidate = ({ preset, sections }: Candidate): string =>
  `${preset.name}, ${sections.length > 0 ? count(sections.length, 'section') : 'a new skeleton'}`;
