import { letOthersRun } from '../common/pacing';
import { posix } from 'node:path';
import { UnreadableFile } from '../files/file-system';
import { LIMITS } from '../files/limits';
import { ancestorsOf, folderOf } from '../files/paths';
import type { Block } from './outline';

/** A file, as far as reading a page needs it. */
export interface PageFile {
  readonly path: string;
  readonly text: string;
  /** The text after the front-matter. */
  readonly body: { readonly text: string; readonly firstLine: number };
  outline(): readonly Block[];
}

/** The only way in which a page reaches another file. */
export type Open = (path: string) => Promise<PageFile | UnreadableFile | undefined>;

/** What else some includes need to know of the workspace. */
export interface Surroundings {
  /** The same list until a file is made or deleted, or an ignore rule changes. */
  files(): Promise<readonly { readonly path: string }[]>;
  isIgnored(path: string): Promise<boolean>;
}

export interface BrokenInclude {
  readonly file: string;
  readonly line: number;
  /** As written. */
  readonly target: string;
  readonly message: string;
}

export interface Request extends Omit<BrokenInclude, 'message'> {
  /** Where the target may be, the likeliest first. Undefined stands for an absolute path. */
  readonly candidates: readonly (string | undefined)[];
  /** Why it is no fault if the target cannot be found. */
  readonly excuse?: string;
}

const PAST_A_LIMIT = 'the page has too many includes';
const MOST = { includes: 2000, characters: LIMITS.fileBytes };

export const ONLY_THE_BUILD_KNOWS = 'only the build knows where it is';

/** Unlike `resolvePath`, it may lead above the workspace, as `../README.md`. Nothing for an absolute path. */
export function pathFrom(folder: string, typed: string): string | undefined {
  const forward = typed.replaceAll('\\', '/');
  return /^(\/|[a-z]:\/)/i.test(forward) ? undefined : posix.join(folder, forward).replace(/^\.\/?$|\/$/, '');
}

/** A path from a file's folder, and then from each folder above it, as a site's root is one of them. */
export const fromFolderOrAbove = (file: string, path: string): (string | undefined)[] =>
  ancestorsOf(folderOf(file)).map((folder) => pathFrom(folder, path.replace(/^\//, '')));

/** Follows the includes of one page, within limits, and notes those that are broken. */
export class Includer {
  readonly broken: BrokenInclude[] = [];
  private readonly chain: string[];
  private readonly left = { ...MOST };
  private isSpent = false;

  constructor(
    root: string,
    readonly open: Open,
    readonly surroundings: Surroundings,
  ) {
    this.chain = [root];
  }

  /**
   * Calls `read` with the target, or else gives the reason why not.
   * A file may take a part of itself, but not from that part again.
   */
  async include(
    request: Request,
    read: (file: PageFile) => Promise<void> | void,
    isPartial = false,
  ): Promise<string | undefined> {
    if (this.isSpent) return PAST_A_LIMIT;
    await letOthersRun();
    const file = await this.find(request);
    if (typeof file === 'string') return file;
    const key = isPartial ? `${file.path} at ${request.file}:${request.line}` : file.path;
    this.left.characters -= file.body.text.length;
    this.isSpent = --this.left.includes < 0 || this.left.characters < 0;
    if (this.chain.includes(key)) {
      this.report(request, 'leads back to this page. Remove one include of the loop.');
      return 'it leads back to this page';
    }
    if (this.chain.length > LIMITS.nesting)
      this.report(
        request,
        `lies more than ${LIMITS.nesting} includes deep. Include it from a page further up.`,
      );
    else if (this.isSpent)
      this.report(request, 'and the includes after it are more than one page can hold. Split the page.');
    else {
      this.chain.push(key);
      await read(file);
      this.chain.pop();
      return undefined;
    }
    return PAST_A_LIMIT;
  }

  report({ file, line, target }: Request, problem: string): void {
    this.broken.push({ file, line, target, message: `The included "${target.slice(0, 200)}" ${problem}` });
  }

  private async find(request: Request): Promise<PageFile | string> {
    const { target, candidates, excuse } = request;
    const fail = (reason: string, problem: string) => {
      if (excuse === undefined) this.report(request, problem);
      return reason;
    };
    if (/^[a-z]+:\/\//i.test(target))
      return fail(
        'it is on the web',
        'is on the web, which is never read. Keep a copy beside the page, or link to it.',
      );

    const missing: string[] = [];
    let refusal: UnreadableFile | undefined;
    for (const path of new Set(candidates)) {
      const file = path ? await this.open(path) : undefined;
      if (file && !(file instanceof UnreadableFile)) return file;
      if (path && !file) missing.push(path);
      // The places after the first are guesses, which may well lie outside.
      if (file && (path === candidates[0] || file.code !== 'outside-workspace')) refusal ??= file;
    }
    if (
      candidates[0] === undefined ||
      (candidates[0].startsWith('..') && refusal?.code === 'outside-workspace')
    )
      return fail(
        'it lies outside the folder that is open',
        'lies outside the folder that is open, so it is not read. Open a folder that holds both.',
      );
    if (refusal) return fail('it cannot be read', `cannot be read. ${refusal.message}`);
    for (const path of missing) if (await this.surroundings.isIgnored(path)) return 'the build writes it';
    const place = /[{$]/.test(target) ? ` at ${candidates[0]}` : '';
    return fail(
      excuse ?? 'it does not exist',
      `does not exist${place}. Correct the path, or remove the include.`,
    );
  }
}
