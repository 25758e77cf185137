import { byPath, folderOf, relativeTo } from '../../files/paths';
import { readAsciiDoc } from '../asciidoc/asciidoc';
import { ONLY_THE_BUILD_KNOWS, type Includer, type PageFile, type Request } from '../includer';
import { dedented, textOf, withGapsFilled, type Line } from '../lines';
import { outlineOfMarkdown } from '../markdown/markdown';
import { markupOf, type Markup } from '../markups';
import {
  isHeading,
  type Block,
  type Excerpt,
  type Exhibit,
  type Include,
  type PlacedBlock,
} from '../outline';
import { outlineOfRst, outlineOfRstLines, withDepthsByAdornment } from '../rst/rst';
import { wildcardMatcher } from '../rst/toctree';
import { select } from './excerpt';
import { placesFor, type Places } from './places';
import { Sites } from './sites';

/** Names under which passages are kept. Any other file that is no page is code or data, and counts as a listing. */
const PASSAGE =
  /(^|\/)[^./]*$|\.(txt|text|inc|include|part|snippet|html?|j2|jinja2?|liquid|njk|tmpl|mkd|mdown)$/i;

const LONGEST_PATH = 1000;

const matchersOf = (globs: Places['candidates']) =>
  [...new Set(globs)].flatMap((glob) => (glob && glob.length <= LONGEST_PATH ? wildcardMatcher(glob) : []));

const lacks = (part: string) => `has no ${part}. Correct the include, or mark that part there.`;

/** Puts the includes of a Markdown or reStructuredText page in their place. */
export class Expander {
  private readonly blocks: PlacedBlock[] = [];
  /** The depth of the last heading that was added. */
  private depth = 0;
  private readonly sites: Sites;
  private readonly markup: Markup;

  constructor(
    private readonly root: PageFile,
    private readonly includer: Includer,
  ) {
    this.sites = new Sites(root.path, includer);
    this.markup = markupOf(root.path) ?? 'markdown';
  }

  async read(): Promise<PlacedBlock[]> {
    await this.add(this.root.outline(), this.root.path);
    const isMixed = this.blocks.some((block) => isHeading(block) && block.file !== this.root.path);
    return this.markup === 'rst' && isMixed ? withDepthsByAdornment(this.blocks) : this.blocks;
  }

  private async add(blocks: readonly Block[], file: string): Promise<void> {
    for (const block of blocks) {
      if (isHeading(block)) this.depth = block.depth;
      if (block.kind === 'include') await this.include(block, file);
      else if ('includes' in block) this.blocks.push({ ...(await this.withFilesShown(block, file)), file });
      else if (file === this.root.path || !block.images) this.blocks.push({ ...block, file });
      // Some tools start an included file's paths at the page, and some at the file.
      else
        this.blocks.push({
          ...block,
          file,
          images: block.images.map((each) => ({ ...each, isExact: false })),
        });
    }
  }

  private async placesOf({ syntax, target }: Include, file: string): Promise<Places | undefined> {
    return syntax && placesFor(syntax, target, { file, page: this.root.path, sites: this.sites });
  }

  private async include(include: Include, file: string): Promise<void> {
    const places = await this.placesOf(include, file);
    if (!places) return void this.blocks.push({ reason: ONLY_THE_BUILD_KNOWS, ...include, file });
    const { line, target, excerpt = places.defaults?.excerpt } = include;
    const [start, depth] = [this.blocks.length, this.depth];
    // The headings in it are counted from its own top.
    if (places.defaults?.isNested) this.depth = 0;
    for (const candidates of await this.matchesOf(include, places, file)) {
      const request = { file, line, target, candidates, excuse: places.excuse };
      let missing: string | undefined;
      const read = async (next: PageFile) => void (missing = await this.take(next, excerpt, request));
      const reason = (await this.includer.include(request, read, excerpt !== undefined)) ?? missing;
      if (reason) this.blocks.push({ ...include, reason, file });
    }
    const { isNested, headingOffset = 0 } = places.defaults ?? {};
    this.shiftHeadings(start, (include.headingOffset ?? headingOffset) + (isNested ? depth : 0));
    if (isNested) this.depth = depth;
  }

  /** The candidates for each file that an include takes: several, if its target is a glob. */
  private async matchesOf(include: Include, { candidates, defaults }: Places, file: string) {
    const { syntax, target, exclude } = include;
    if (!/[*?]/.test(target) || (syntax !== 'include-markdown' && syntax !== 'liquid')) return [candidates];
    const paths = (await this.includer.surroundings.files()).map(({ path }) => path);
    const own = exclude ? await this.placesOf({ ...include, target: exclude }, file) : undefined;
    const exclusions = matchersOf([...(own?.candidates ?? []), ...(defaults?.excluded ?? [])]);
    for (const matches of matchersOf(candidates)) {
      const found = paths.filter((path) => path !== file && matches(path)).sort(byPath);
      if (found.length > 0)
        return found.filter((path) => !exclusions.some((each) => each(path))).map((path) => [path]);
    }
    return [candidates];
  }

  /** Adds what an include takes of a file. Gives the reason if that part is not there. */
  private async take(
    file: PageFile,
    excerpt: Excerpt | undefined,
    request: Request,
  ): Promise<string | undefined> {
    const { path, body } = file;
    const markup = markupOf(path) ?? (this.markup === 'rst' || PASSAGE.test(path) ? this.markup : undefined);
    const { lines, missing } = excerpt ? select(file, excerpt) : { lines: undefined, missing: undefined };
    if (missing) this.includer.report(request, lacks(missing));

    if (!markup) this.blocks.push({ kind: 'code', line: request.line, caption: path, file: request.file });
    else if (markup === 'asciidoc')
      for (const block of await readAsciiDoc(file, this.includer)) this.blocks.push(block);
    else if (lines) await this.add(outlineOfPart(file, markup, lines), path);
    else
      await this.add(
        markup === 'rst' && !markupOf(path) ? outlineOfRst(body.text, body.firstLine) : file.outline(),
        path,
      );
    return missing && lines?.length === 0 ? `it has no ${missing}` : undefined;
  }

  private shiftHeadings(start: number, offset: number): void {
    for (let at = start; offset !== 0 && at < this.blocks.length; at++) {
      const block = this.blocks[at];
      if (isHeading(block)) this.blocks[at] = { ...block, depth: Math.max(1, block.depth + offset) };
    }
  }

  /** A listing whose text comes from other files names them, and has no text of its own. */
  private async withFilesShown({ includes = [], ...exhibit }: Exhibit, file: string): Promise<Exhibit> {
    let shown: Exhibit = exhibit;
    for (const include of includes) {
      const { line, target, syntax, excerpt } = include;
      const places = await this.placesOf(include, file);
      // Without the site's settings, it may be a sample of the syntax.
      if (!places?.isSwitchedOn) continue;
      const linkTo = (path: string) => {
        const column = include.spans?.[0].column ?? 1;
        const span = { kind: 'link', text: relativeTo(folderOf(file), path), line, column } as const;
        shown = { ...shown, caption: path, spans: [...(shown.spans ?? []), span] };
      };
      // The check against the code reports what `literalinclude` misses.
      if (syntax === 'sphinx') {
        if (places.candidates[0]) linkTo(places.candidates[0]);
        continue;
      }
      const excuse = target.includes('://') ? 'it is on the web' : places.excuse;
      const request = { file, line, target, candidates: places.candidates, excuse };
      await this.includer.include(
        request,
        (found) => {
          const missing = excerpt && select(found, excerpt).missing;
          if (missing) this.includer.report(request, lacks(missing));
          linkTo(found.path);
        },
        true,
      );
      if (shown.source?.text.split('\n').length === includes.length) shown = { ...shown, source: undefined };
    }
    return shown;
  }
}

function outlineOfPart({ path, body }: PageFile, markup: Markup, part: readonly Line[]): Block[] {
  const lines = withGapsFilled(dedented(part));
  if (markup === 'rst') return outlineOfRstLines(lines);
  return lines.length === 0
    ? []
    : outlineOfMarkdown(textOf(lines), lines[0].line, /\.mdx$/i.test(path), body);
}
