import { parse as parseToml } from 'smol-toml';
import { findFrontMatter, findSadKey, type FrontMatter } from '../markup/front-matter';
import type { Open, PageFile } from '../markup/includer';
import { isHeading, type Block, type Heading } from '../markup/outline';
import { outlineOf, readPage, type Page } from '../markup/page';
import { LineIndex, type Range } from '../common/text';
import { entryOf, parseYaml, YamlProblem, type YamlNode } from './yaml/tree';

/** One version of one file. Its parts are parsed when first asked for. */
export class Document implements PageFile {
  readonly lines: LineIndex;
  readonly isYaml: boolean;
  readonly frontMatter: FrontMatter | undefined;
  /** Where the front-matter seems to have a `sad` key. */
  readonly sadKey: Range | undefined;
  private parsed: YamlNode | YamlProblem | undefined;
  private blocks: readonly Block[] | undefined;
  /** The last reading as a page, and what it found at each path that it opened. */
  private reading: { page: Page; opened: ReadonlyMap<string, unknown> } | undefined;
  private knownHeadings: readonly Heading[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.lines = new LineIndex(path, text);
    this.isYaml = /\.ya?ml$/i.test(path);
    this.frontMatter = this.isYaml ? undefined : findFrontMatter(text);
    this.sadKey = this.frontMatter && findSadKey(text, this.frontMatter);
  }

  /** The part that is YAML: all of a YAML file, or the front-matter. */
  get yamlRange(): Range | undefined {
    if (this.isYaml) return { start: 0, end: this.text.length };
    return this.frontMatter?.language === 'yaml' ? this.frontMatter : undefined;
  }

  get yaml(): YamlNode | YamlProblem {
    return (this.parsed ??= parseYaml(this.text, this.yamlRange ?? { start: 0, end: 0 }));
  }

  /** The YAML, if it is valid. */
  get tree(): YamlNode | undefined {
    return this.yaml instanceof YamlProblem ? undefined : this.yaml;
  }

  /** TOML front-matter, if it is there and valid. */
  get toml(): Record<string, unknown> | undefined {
    if (this.frontMatter?.language !== 'toml') return undefined;
    try {
      return parseToml(this.text.slice(this.frontMatter.start, this.frontMatter.end));
    } catch {
      return undefined;
    }
  }

  /** The title in the front-matter. */
  get title(): string | undefined {
    const node = this.frontMatter?.bodyStart === undefined ? undefined : entryOf(this.tree, 'title')?.value;
    const title = node?.kind === 'scalar' && !node.isEmpty ? node.text : this.toml?.title;
    return (typeof title === 'string' && title.trim()) || undefined;
  }

  get body(): PageFile['body'] {
    const start = this.frontMatter?.bodyStart ?? 0;
    return { text: this.text.slice(start), firstLine: this.lines.lineAt(start) };
  }

  /** The blocks of this file alone. For AsciiDoc there is only `page`. */
  outline(): readonly Block[] {
    return (this.blocks ??= outlineOf(this));
  }

  /** With its includes in their place. It is read again only when one of them has changed. */
  async page(open: Open): Promise<Page> {
    const known = this.reading;
    if (known && (await isUnchanged(known.opened, open))) return known.page;
    const opened = new Map<string, unknown>();
    const page = await readPage(this, async (path) => {
      const file = await open(path);
      opened.set(path, file);
      return file;
    });
    this.reading = { page, opened };
    this.knownHeadings = page.blocks.filter(isHeading).filter(({ file }) => file === this.path);
    return page;
  }

  /** The headings in this file. Those of AsciiDoc are known once `page` has been read. */
  get headings(): readonly Heading[] {
    return (this.knownHeadings ??= this.outline().filter(isHeading));
  }
}

async function isUnchanged(opened: ReadonlyMap<string, unknown>, open: Open): Promise<boolean> {
  for (const [path, file] of opened) if ((await open(path)) !== file) return false;
  return true;
}
