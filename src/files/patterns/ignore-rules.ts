import { LINE_BREAK } from '../../common/text';
import { fileKey } from '../same-file';
import { stepsIn, Wildcard } from './wildcard';

const ANY_FOLDERS = '**';
const ANY_NAME = new Wildcard('*');

/** A line of an ignore file, less the folders that have been entered since. */
interface Rule {
  /** One for each name on the way. The last is never `ANY_FOLDERS`. */
  readonly steps: readonly (Wildcard | typeof ANY_FOLDERS)[];
  /** The first step that is still to be matched. */
  readonly next: number;
  readonly isNegated: boolean;
  readonly isForFolders: boolean;
}

/** What git ignores, as seen from one folder. */
export class IgnoreRules {
  /** By the last character of a name, the rules that could match it here, strongest first. */
  private readonly byEnding = new Map<string, readonly Rule[]>();
  /** The rules that depend on the folder. Most match a name at any depth. */
  private readonly anchored: readonly Rule[];

  constructor(
    /** Git's `core.ignoreCase`. */
    readonly ignoresCase = false,
    private readonly rules: readonly Rule[] = [],
  ) {
    this.anchored = rules.filter(({ steps, next }) => steps[next] !== ANY_FOLDERS || next < steps.length - 2);
  }

  /** With the lines of an ignore file in this folder, which overrule all before them. */
  with(text: string | undefined): IgnoreRules {
    if (!text) return this;
    const lines = text.normalize('NFC').split(LINE_BREAK);
    const added = lines.flatMap((line) => ruleOf(this.ignoresCase ? line.toLowerCase() : line) ?? []);
    return new IgnoreRules(this.ignoresCase, [...this.rules, ...added]);
  }

  /** As seen from a folder in this one. */
  inside(folder: string): IgnoreRules {
    const name = this.keyOf(folder);
    const staysPut = ({ steps, next }: Rule) =>
      steps[next] === ANY_FOLDERS && !matches(steps[next + 1], name);
    if (this.anchored.every(staysPut)) return this;
    const rules: Rule[] = [];
    for (const rule of this.rules.flatMap((each) => afterEntering(each, name))) {
      // Several ways through the folders may lead to the same step.
      const last = rules.at(-1);
      if (last?.steps !== rule.steps || last.next < rule.next) rules.push(rule);
    }
    return new IgnoreRules(this.ignoresCase, rules);
  }

  /** Whether a file or folder right in this folder is ignored. */
  ignores(entry: string, isFolder: boolean): boolean {
    if (this.rules.length === 0) return false;
    const name = this.keyOf(entry);
    for (const { steps, isForFolders, isNegated } of this.candidatesFor(name[name.length - 1]))
      if ((isFolder || !isForFolders) && matches(steps[steps.length - 1], name)) return !isNegated;
    return false;
  }

  /** Whether a path from this folder is ignored, or a folder on the way to it. */
  ignoresPath(path: string, isFolder: boolean): boolean {
    const slash = path.indexOf('/');
    if (slash < 0) return this.ignores(path, isFolder);
    const folder = path.slice(0, slash);
    return this.ignores(folder, true) || this.inside(folder).ignoresPath(path.slice(slash + 1), isFolder);
  }

  private keyOf(name: string): string {
    return fileKey(name, this.ignoresCase);
  }

  private candidatesFor(ending: string): readonly Rule[] {
    let candidates = this.byEnding.get(ending);
    if (!candidates) {
      candidates = this.rules
        .filter(({ steps, next }) => next + (steps[next] === ANY_FOLDERS ? 2 : 1) === steps.length)
        .filter(({ steps }) => ((steps.at(-1) as Wildcard).ending ?? ending) === ending)
        .reverse();
      this.byEnding.set(ending, candidates);
    }
    return candidates;
  }
}

const matches = (step: Rule['steps'][number], name: string) => step !== ANY_FOLDERS && step.matches(name);

function afterEntering(rule: Rule, folder: string): Rule[] {
  const { steps, next } = rule;
  const [kept, step] = steps[next] === ANY_FOLDERS ? [[rule], next + 1] : [[], next];
  return step < steps.length - 1 && matches(steps[step], folder)
    ? [...kept, { ...rule, next: step + 1 }]
    : kept;
}

function ruleOf(line: string): Rule | undefined {
  let end = line.length;
  while (line[end - 1] === ' ' && line[end - 2] !== '\\') end--;
  const [isNegated, isForFolders] = [line[0] === '!', line[end - 1] === '/'];
  const pattern = line.slice(isNegated ? 1 : 0, isForFolders ? end - 1 : end);
  if (line[0] === '#' || pattern === '') return undefined;

  const names = pattern.includes('/') ? stepsIn(pattern.replace(/^\//, '')) : [ANY_FOLDERS, pattern];
  const steps = names
    .map((name) => (/^\*{2,}$/.test(name) ? ANY_FOLDERS : new Wildcard(name)))
    .filter((step, i, all) => step !== ANY_FOLDERS || all[i - 1] !== ANY_FOLDERS);
  if (steps.at(-1) === ANY_FOLDERS) steps.push(ANY_NAME);
  return { steps, next: 0, isNegated, isForFolders };
}
