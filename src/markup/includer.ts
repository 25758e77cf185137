import { letOthersRun } from '../common/pacing';
import { UnreadableFile } from '../files/file-system';
import { LIMITS } from '../files/limits';
import { ancestorsOf, folderOf, resolvePath } from '../files/paths';
import type { Block } from './outline';

/** A file, as far as reading a page needs it. */
export interface PageFile {
  readonly path: string;
  /** The text after the front-matter. */
  readonly body: { readonly text: string; readonly firstLine: number };
  outline(): readonly Block[];
}

/** The only way in which a page reaches another file. */
export type Open = (path: string) => Promise<PageFile | UnreadableFile | undefined>;

export interface BrokenInclude {
  readonly file: string;
  readonly line: number;
  /** As written. */
  readonly target: string;
  readonly message: string;
}

export interface Request extends Omit<BrokenInclude, 'message'> {
  /** Where the target may be, the likeliest first. Undefined stands for a place outside the workspace. */
  readonly candidates: readonly (string | undefined)[];
  /** Whether it is no fault if the target cannot be found. */
  readonly isOptional?: boolean;
}

const MOST = { includes: 2000, characters: LIMITS.fileBytes };

/** A path from a file's folder, and then from each folder above it, as a site's root is one of them. */
export const fromFolderOrAbove = (file: string, path: string): (string | undefined)[] =>
  ancestorsOf(folderOf(file)).map((folder) => resolvePath(folder, path.replace(/^\//, '')));

/** Follows the includes of one page, within limits, and notes those that are broken. */
export class Includer {
  readonly broken: BrokenInclude[] = [];
  private readonly chain: string[];
  private readonly left = { ...MOST };
  private isSpent = false;

  constructor(
    root: string,
    private readonly open: Open,
  ) {
    this.chain = [root];
  }

  /** Calls `read` with the target, if that can be had. A file may take a part of itself, but not from that part again. */
  async include(
    request: Request,
    read: (file: PageFile) => Promise<void>,
    isPartial = false,
  ): Promise<boolean> {
    if (this.isSpent) return false;
    await letOthersRun();
    const file = await this.find(request);
    if (!file) return false;
    const key = isPartial ? `${file.path} at ${request.file}:${request.line}` : file.path;
    this.left.characters -= file.body.text.length;
    this.isSpent = --this.left.includes < 0 || this.left.characters < 0;
    if (this.chain.includes(key))
      this.report(request, 'leads back to this page. Remove one include of the loop.');
    else if (this.chain.length > LIMITS.nesting)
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
      return true;
    }
    return false;
  }

  report({ file, line, target }: Request, problem: string): void {
    this.broken.push({ file, line, target, message: `The included "${target.slice(0, 200)}" ${problem}` });
  }

  private async find(request: Request): Promise<PageFile | undefined> {
    const { target, candidates, isOptional } = request;
    const isWeb = /^[a-z]+:\/\//i.test(target);
    const place = /[{$]/.test(target) ? ` at ${candidates[0]}` : '';
    let problem = `does not exist${place}. Correct the path, or remove the include.`;
    if (isWeb) problem = 'is on the web, which is never read. Keep a copy beside the page, or link to it.';
    else if (candidates[0] === undefined)
      problem = 'lies outside the folder that is open, so it is not read. Open a folder that holds both.';
    for (const path of isWeb ? [] : new Set(candidates)) {
      const file = path ? await this.open(path) : undefined;
      if (file instanceof UnreadableFile) problem = `cannot be read. ${file.message}`;
      else if (file) return file;
    }
    if (!isOptional) this.report(request, problem);
    return undefined;
  }
}
