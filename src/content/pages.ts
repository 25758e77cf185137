import { breathe } from '../common/breathe';
import { Document } from '../format/document';
import { LIMITS } from '../files/limits';
import { isHeading, type Block } from '../markup/outline';
import { folderOf, isAsciiDoc, isMarkdown, resolvePath } from '../files/paths';
import type { Workspace } from '../project/workspace';
import { derived } from '../common/derived';
import { isFurniture } from './page-kinds';

/** A block, and the file that it stands in. */
export type Piece = Block & { readonly file: string };

const MOST_INCLUDES = 2000;

const outlineOf = derived((document: Document) => document.outline());

/** The Markdown and AsciiDoc pages of a workspace, read with their includes. */
export class Pages {
  private constructor(
    private readonly workspace: Workspace,
    readonly paths: readonly string[],
  ) {}

  static async of(workspace: Workspace): Promise<Pages> {
    const byTarget = new Map<string, string>();
    for (const { path, real } of await workspace.files()) {
      if ((isMarkdown(path) || isAsciiDoc(path)) && !byTarget.has(real)) byTarget.set(real, path);
    }
    return new Pages(workspace, [...byTarget.values()]);
  }

  async document(path: string): Promise<Document | undefined> {
    const document = await this.workspace.read(await this.workspace.spelling(path));
    return document instanceof Document ? document : undefined;
  }

  /** A page's blocks with its includes in their place. Each file comes once, and none from outside the workspace. */
  async read(path: string): Promise<Piece[]> {
    const pieces: Piece[] = [];
    const seen = new Set<string>();
    const attributes = new Map<string, string>([['sp', ' ']]);
    let offset = 0;
    const visit = async (file: string, depth: number) => {
      if (seen.has(file) || seen.size >= MOST_INCLUDES || depth > LIMITS.nesting) return;
      seen.add(file);
      await breathe();
      const document = await this.document(file);
      if (!document) return;
      const counts = depth === 0 || !isFurniture(file);
      for (const block of outlineOf(document)) {
        if (block.kind === 'attribute') {
          attributes.set(block.name, expand(block.value, attributes));
          if (block.name === 'leveloffset')
            offset = (/^[+-]/.test(block.value) ? offset : 0) + (Number(block.value) || 0);
        } else if (block.kind === 'include') {
          const target = resolvePath(folderOf(file), expand(block.target, attributes));
          if (target === undefined || !(isAsciiDoc(target) || isMarkdown(target))) continue;
          offset += block.levelOffset;
          await visit(target, depth + 1);
          offset -= block.levelOffset;
        } else if (counts) {
          pieces.push({
            ...block,
            file: document.path,
            ...(isHeading(block) && { depth: block.depth + offset }),
          });
        }
      }
    };
    await visit(path, 0);
    return pieces;
  }
}

const expand = (text: string, attributes: ReadonlyMap<string, string>) =>
  text
    .slice(0, 1000)
    .replace(/^\{docdir\}/, '.')
    .replace(/\{([\w-]+)\}/g, (reference, name: string) => attributes.get(name) ?? reference)
    .slice(0, 1000);
