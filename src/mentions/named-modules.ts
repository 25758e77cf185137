import { letOthersRun } from '../common/pacing';
import { ancestorsOf, folderOf, nameOf } from '../files/paths';
import { withoutNumber, type PlacedBlock } from '../markup/outline';
import { isSource } from '../repository/file-names';
import type { Module } from '../repository/modules/module';
import { entriesIn } from './entries';
import type { Mention } from './mention';
import { keyOfWords, moduleNamesOf, namesOfModule, wordsOfName, type ModuleNames } from './module-names';
import { textOf } from './passages';

const KIND_OF_PART =
  /^(module|package|crate|layer|service|component|library|project|subsystem|folder|directory|app|engine|modul|paket)$/;

/** Tells which of some modules a text names: by a path into them, or by a name that can only mean them. */
export class NamedModules {
  private readonly byPath = new Set<string>();
  /** Two steps of a dotted name, with a slash between them. */
  private readonly dotted = new Set<string>();
  /** A name in code, a whole heading, label or cell, or a name of several words anywhere. */
  private readonly outright = new Set<string>();
  /** One word of a heading, a label or a diagram, or one before "module". */
  private readonly inPassing = new Set<string>();
  /** The names that have a heading, an item, a row or a branch of their own, and the starts of `hir*` and its like. */
  private readonly entries = new Set<string>();
  private readonly entryStarts = new Set<string>();

  private constructor(private readonly wanted: ModuleNames) {}

  static async of(
    modules: readonly Module[],
    sections: readonly { content: readonly PlacedBlock[]; mentions: readonly Mention[] }[],
  ): Promise<NamedModules> {
    const namedModules = new NamedModules(moduleNamesOf(modules));
    for (const { content, mentions } of modules.length > 0 ? sections : []) {
      for (const { path, state } of mentions)
        if (state === 'present') for (const folder of ancestorsOf(path)) namedModules.byPath.add(folder);
      const gone = new Set(mentions.filter(({ state }) => state === 'gone').map(({ written }) => written));
      for (const block of content) await namedModules.read(block, gone);
    }
    return namedModules;
  }

  /** As a map of the code would name it. */
  maps(module: Module): boolean {
    const { path } = module;
    return (
      this.byPath.has(path) ||
      this.dotted.has(`${nameOf(folderOf(path))}/${nameOf(path)}`) ||
      namesOfModule(module).some((name) => this.outright.has(name)) ||
      this.isInListedFamily(module)
    );
  }

  /** With an entry of its own, as in a list of the modules. It also answers for a folder that is no module. */
  lists(module: Module): boolean {
    return (
      this.maps(module) &&
      (namesOfModule(module).some((name) => this.entries.has(name)) || this.isInListedFamily(module))
    );
  }

  /** Takes a name that the text is about to have. */
  add(code: string): void {
    this.readCode(code, this.outright);
    this.note(this.outright, wordsOfName(code));
  }

  /** In any way at all. */
  mentions(module: Module): boolean {
    const isSaid = (name: string) => this.outright.has(name) || this.inPassing.has(name);
    return this.maps(module) || [...namesOfModule(module), ...this.wanted.shortNamesOf(module)].some(isSaid);
  }

  private isInListedFamily({ path }: Module): boolean {
    return [...this.entryStarts].some((start) => nameOf(path).startsWith(start));
  }

  private async read(block: PlacedBlock, gone: ReadonlySet<string>): Promise<void> {
    const withoutGone = (text: string) => text.replace(/[^\s,()]+/g, (word) => (gone.has(word) ? '' : word));
    for (const line of textOf(block).split('\n')) {
      await letOthersRun();
      const text = withoutGone(line);
      this.readProse(wordsOfName(text));
      this.readDottedNames(text);
      if (block.kind === 'diagram') this.readLabel(text.replace(/\s(#|\/\/).*/, ''), false);
      else if (block.kind === 'code') this.readCode(text.replace(/\s(#|\/\/).*/, ''), this.inPassing);
      else if (block.kind !== 'prose') this.readLabel(text.split(' | ')[0], true);
    }
    if (block.kind === 'prose')
      this.readLabel(
        withoutGone(block.label ?? (block.list && /^([^:]{1,40}):/.exec(block.text)?.[1]) ?? ''),
        true,
      );
    if (block.kind === 'diagram') this.readLabel(block.caption ?? '', false);
    for (const { kind, text } of block.spans ?? [])
      if (kind !== 'link' && !gone.has(text)) this.readCode(text, this.outright);
    for (const entry of entriesIn(block)) if (!gone.has(entry)) this.readEntry(entry);
  }

  private readEntry(entry: string): void {
    const name = entry.replace(/\/\**$/, '');
    const family = /^([\w.-]{3,})\*$/.exec(nameOf(name));
    if (family) this.entryStarts.add(family[1]);
    const words = wordsOfName(name);
    const parts = [words.filter((word) => !KIND_OF_PART.test(word)), wordsOfName(nameOf(name))];
    for (const each of [words, ...parts, wordsOfName(name.split(/[.:]/).at(-1) ?? '')])
      this.entries.add(keyOfWords(each));
    // A dotted name needs no code marks where it heads an entry.
    if (/^\w\w+(\.\w\w+)+$/.test(name)) this.readCode(name, this.outright);
  }

  /** `tide.gauge` names `tide/gauge` wherever it stands. */
  private readDottedNames(text: string): void {
    for (const word of text.split(/[^\w.:]+/)) {
      const parts = word.split(/\.|::/);
      for (let at = 1; at < parts.length; at++) this.dotted.add(`${parts[at - 1]}/${parts[at]}`);
    }
  }

  private readProse(words: readonly string[]): void {
    words.forEach((word, start) => {
      for (let end = start + 1, run = word; end < words.length && this.wanted.beginnings.has(run); end++)
        this.note(this.outright, [(run += words[end])]);
      if (KIND_OF_PART.test(words[start + 1] ?? '')) this.note(this.inPassing, [word]);
    });
  }

  private readLabel(label: string, isTitle: boolean): void {
    const words = wordsOfName(withoutNumber(label));
    for (const word of words) this.note(this.inPassing, [word]);
    if (isTitle)
      this.note(this.outright, words.length > 1 ? words.filter((word) => !KIND_OF_PART.test(word)) : words);
  }

  /** `BaseMonitor` and `monitor.py` do not name a module `monitor`; `app.monitor` and `:monitor` do. */
  private readCode(code: string, names: Set<string>): void {
    const tokens = code
      .split(/\s+/)
      .filter((word) => !isSource(word))
      .flatMap((word) => word.split(/[^\p{L}\p{N}_-]+/u));
    for (const token of tokens) this.note(names, wordsOfName(token));
  }

  private note(names: Set<string>, words: readonly string[]): void {
    const key = keyOfWords(words);
    if (this.wanted.all.has(key)) names.add(key);
  }
}
