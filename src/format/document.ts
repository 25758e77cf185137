import { parse as parseToml } from 'smol-toml';
import { outlineOfAsciiDoc } from '../markup/asciidoc';
import { findFrontMatter, findSadKey, type FrontMatter } from '../markup/front-matter';
import { outlineOfMarkdown } from '../markup/markdown/markdown';
import { isHeading, type Block, type Heading } from '../markup/outline';
import { isAsciiDoc } from '../files/paths';
import { LineIndex, type Range } from '../common/text';
import { entryOf, parseYaml, YamlProblem, type YamlNode } from './yaml-tree';

/** One version of one file. Its parts are parsed when first asked for. */
export class Document {
  readonly lines: LineIndex;
  readonly isYaml: boolean;
  readonly frontMatter: FrontMatter | undefined;
  /** Where the front-matter seems to have a `sad` key. */
  readonly sadKey: Range | undefined;
  private parsed: YamlNode | YamlProblem | undefined;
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

  /** Not kept, as it is large and only adoption reads all of it. */
  outline(): Block[] {
    const start = this.frontMatter?.bodyStart ?? 0;
    const [body, firstLine] = [this.text.slice(start), this.lines.lineAt(start)];
    return isAsciiDoc(this.path)
      ? outlineOfAsciiDoc(body, firstLine)
      : outlineOfMarkdown(body, firstLine, /\.mdx$/i.test(this.path));
  }

  get headings(): readonly Heading[] {
    return (this.knownHeadings ??= this.outline().filter(isHeading));
  }
}
