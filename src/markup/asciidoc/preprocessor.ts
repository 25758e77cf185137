import { folderOf, nameOf, withoutExtension } from '../../files/paths';
import { tooLong } from '../blocks';
import type { Includer, PageFile, Request } from '../includer';
import { linesOf, sliceOf, type Line } from '../lines';
import { markupOf } from '../markups';
import type { PlacedBlock } from '../outline';
import { Attributes, LONGEST_VALUE } from './attributes';
import { closingOf, underlines } from './comments';
import { byNumbers, byTags, optionsOf, placesOf, WORKSPACE } from './include-directive';

export interface FileLine extends Line {
  readonly file: string;
  /** On a line that names a picture, or a link with an attribute: the attributes as they stand there. */
  readonly attributes?: Attributes;
}

const CONDITION = /^(ifdef|ifndef|ifeval|endif)::([^\s[]*)\[(.*)\]$/;
const INCLUDE = /^(?:a?\| ?)?include::([^\s[][^[]*)\[(.*)\]$/;
const COMPOUND = /^(\*{4,}|={4,}|_{4,}|--|[|,:]={3,})$/;

/**
 * Resolves includes and conditions into plain lines, each with its true place. Asciidoctor's own preprocessor loses
 * that place after tags, conditions and the edges of includes, and would read the disk.
 */
export class Preprocessor {
  readonly lines: FileLine[] = [];
  /** What was not read, each with the index of the line that comes next. */
  readonly unread: [index: number, block: PlacedBlock][] = [];
  readonly attributes: Attributes;
  /** The line that will close the listing or comment that is open. */
  private closing: string | undefined;
  /** The lines that will close the sidebars, examples and tables that are open. */
  private readonly open: string[] = [];

  constructor(
    private readonly root: string,
    private readonly includer: Includer,
    given: Readonly<Record<string, string>>,
  ) {
    const docname = withoutExtension(nameOf(root));
    this.attributes = new Attributes({ ...given, docdir: `${WORKSPACE}/${folderOf(root)}`, docname });
  }

  async read(file: string, lines: readonly Line[]): Promise<void> {
    /** For each open condition, whether it and those around it hold. */
    const conditions: boolean[] = [];
    for (let line of lines) {
      const isOn = conditions.at(-1) ?? true;
      const isComment = this.closing?.startsWith('/');
      const [, directive, names, text] = (isComment ? null : CONDITION.exec(line.text)) ?? [];
      if (directive) {
        const holds = isOn && directive !== 'endif' && this.attributes.holds(directive, names, text);
        const isOneLine = directive.endsWith('def') && text !== '';
        if (directive === 'endif') conditions.pop();
        else if (!isOneLine) conditions.push(holds);
        if (!isOneLine || !holds) continue;
        line = sliceOf(line, line.text.indexOf('[') + 1, -1);
      } else if (!isOn) continue;

      const [, target, options] = (isComment ? null : INCLUDE.exec(line.text)) ?? [];
      if (target) await this.include({ ...line, file }, target, optionsOf(this.attributes.expand(options)));
      else this.add({ ...line, file });
    }
  }

  private add(line: FileLine): void {
    const { text } = line;
    const above = this.lines.at(-1)?.text ?? '';
    if (text === this.closing) this.closing = undefined;
    else if (this.closing === undefined) {
      if (!this.attributes.read(text))
        this.unread.push([this.lines.length, { ...tooLong(line.line, LONGEST_VALUE), file: line.file }]);
      if (!underlines(text, above)) this.noteDelimiter(text, above);
    }
    this.lines.push(
      /image:|link:[^\s[]*\{/.test(text) ? { ...line, attributes: this.attributes.snapshot() } : line,
    );
  }

  private noteDelimiter(text: string, above: string): void {
    this.closing = closingOf(text, above);
    if (!COMPOUND.test(text)) return;
    const opened = this.open.indexOf(text);
    if (opened < 0) this.open.push(text);
    else this.open.length = opened;
  }

  private async include(at: FileLine, target: string, options: ReadonlyMap<string, string>): Promise<void> {
    const { candidates, excuse } = placesOf(this.attributes.expand(target), at.file, this.root);
    const isListing = this.closing !== undefined;
    const isOutOfReach =
      (candidates[0] ?? '..').startsWith('..') || /:\/\//.test(this.attributes.expand(target));
    const isWaived =
      /optional/.test(options.get('opts') ?? options.get('options') ?? '') || (isListing && isOutOfReach);
    const request = {
      file: at.file,
      line: at.line,
      target,
      candidates,
      excuse: excuse ?? (isWaived ? 'it is optional, and not there' : undefined),
    };
    const addText = (text: string) => this.add({ ...at, text });
    if (!at.text.startsWith('include')) addText(at.text.slice(0, at.text.indexOf('|') + 1));

    const read = async (file: PageFile) => {
      const lines = this.select(file, options, request);
      if (isListing && markupOf(file.path) !== 'asciidoc') {
        for (const line of lines)
          if (line.text !== this.closing) this.lines.push({ ...line, file: file.path });
        return;
      }
      const [offset, before] = [options.get('leveloffset'), this.attributes.get('leveloffset') ?? '0'];
      if (offset) ['', `:leveloffset: ${offset}`, ''].forEach(addText);
      // A chapter must not swallow those after it, through a last paragraph that runs on or a block left open.
      const isChapter = !isListing && this.open.length === 0 && lines.some(({ text }) => /^=+ /.test(text));
      await this.read(file.path, lines);
      if (isChapter) [this.closing ?? '', ...this.open.toReversed(), ''].forEach(addText);
      if (offset) ['', ':leveloffset: 0', `:leveloffset: ${before}`, ''].forEach(addText);
    };
    const isPartial = ['tag', 'tags', 'lines'].some((key) => options.has(key));
    const reason = await this.includer.include(request, read, isPartial);
    if (!reason) return;
    // A listing that cannot be read is still a listing.
    if (isListing) addText(target);
    else
      this.unread.push([
        this.lines.length,
        { kind: 'include', file: at.file, line: at.line, target, reason },
      ]);
  }

  private select({ body }: PageFile, options: ReadonlyMap<string, string>, request: Request): Line[] {
    const all = linesOf(body.text.trimEnd(), body.firstLine);
    const [numbers, tags] = [options.get('lines'), options.get('tags') ?? options.get('tag')];
    if (numbers) return byNumbers(all, numbers);
    if (!tags) return all;
    const { lines, missing } = byTags(all, tags);
    if (missing.length > 0 && !tags.includes('{'))
      this.includer.report(request, `has no tag "${missing[0]}". Correct the tag, or mark its lines there.`);
    if (missing.length > 0 && lines.length === 0 && this.closing === undefined) {
      const { file, line, target } = request;
      this.unread.push([
        this.lines.length,
        { kind: 'include', file, line, target, reason: `it has no tag "${missing[0]}"` },
      ]);
    }
    return lines;
  }
}
