import { UserError } from '../common/user-error';
import type { Item, Problem, Requirement } from '../solver/problem';
import { LineIndex } from '../common/text';
import { codeFenceIn } from './code-fence';
import { Document } from './document';
import { LIMITS } from '../files/limits';
import { closest, didYouMean } from '../common/names';
import { nodeAt, YamlProblem, type YamlPath } from './yaml/tree';

/** A fault in a problem, and the path of the value that has it. */
export class InvalidProblem extends UserError {
  constructor(
    readonly path: YamlPath,
    fault: string,
  ) {
    super(
      `${
        path
          .map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`))
          .join('')
          .slice(1) || 'The problem'
      } ${fault}`,
    );
  }
}

/** Reads the JSON that `solve` takes. */
export function parseProblem(file: string, text: string, budget?: number): Problem {
  try {
    const json: unknown = JSON.parse(text);
    return checkProblem(budget !== undefined && isRecord(json) ? { ...json, budget } : json);
  } catch (error) {
    if (!(error instanceof InvalidProblem || error instanceof SyntaxError)) throw error;
    const fence = error instanceof SyntaxError && codeFenceIn(text, { start: 0, end: text.length });
    if (fence)
      throw new UserError(`${file}:${new LineIndex(file, text).lineAt(fence.start)}: ${fence.message}`, {
        cause: error,
      });
    // JSON is YAML, and that parser knows where things are. It is too slow for the path without errors.
    const { yaml, lines } = new Document(`${file}.yaml`, text);
    const offset =
      error instanceof InvalidProblem
        ? yaml instanceof YamlProblem
          ? 0
          : (nodeAt(yaml, error.path) ?? nodeAt(yaml, error.path.slice(0, -1)))?.start
        : (offsetOfSyntaxError(error.message, text) ?? (yaml instanceof YamlProblem ? yaml.range.start : 0));
    const message =
      error instanceof InvalidProblem
        ? error.message
        : `This is not valid JSON (${error.message.replace(QUOTED_CONTEXT, '')}). Correct it and try again.`;
    throw new UserError(`${file}:${lines.lineAt(offset ?? 0)}: ${message}`, { cause: error });
  }
}

const QUOTED_CONTEXT = /, (\.{3})?"(.*)"(?:\.{3})? is not valid JSON$/s;

/** V8 gives a position, or else quotes the text from ten characters before the fault. */
function offsetOfSyntaxError(message: string, text: string): number | undefined {
  const [, isCut, context] = QUOTED_CONTEXT.exec(message) ?? [];
  if (context !== undefined) return text.indexOf(context) + (isCut ? 10 : 0);
  const position = /position (\d+)/.exec(message)?.[1];
  return position === undefined ? undefined : Number(position);
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function fail(path: YamlPath, fault: string): never {
  throw new InvalidProblem(path, fault);
}

function record(value: unknown, path: YamlPath, keys: readonly string[]): Record<string, unknown> {
  if (!isRecord(value)) fail(path, `must be an object with ${keys.join(', ')}.`);
  for (const key of Object.keys(value)) {
    // Other keys are the user's own notes, but a slip for one of ours would silently drop a constraint.
    const meant = keys.includes(key)
      ? undefined
      : closest(
          key,
          keys.filter((each) => each.length > 6 && !(each in value)),
        );
    if (meant) fail([...path, key], `is not known. Did you mean "${meant}"?`);
  }
  return value;
}

const list = (value: unknown, path: YamlPath): unknown[] =>
  Array.isArray(value) ? value : fail(path, 'must be a list.');

function number(value: unknown, path: YamlPath, least: number): number {
  if (typeof value === 'number' && value >= least && value <= LIMITS.number) return value;
  return fail(path, `must be a number from ${least === 0 ? '0' : '-10^12'} to 10^12, without quotes.`);
}

/** Checks data from outside, and returns it as a problem that the solvers can trust. */
export function checkProblem(value: unknown): Problem {
  const problem = record(value, [], ['budget', 'items', 'incompatible']);
  const budget = number(problem.budget, ['budget'], 0);
  const entries = list(problem.items, ['items']).map((item, i) =>
    record(item, ['items', i], ['id', 'score', 'cost', 'requires']),
  );
  const ids = new Set<string>();
  entries.forEach(({ id }, i) => {
    if (typeof id !== 'string' || id === '') fail(['items', i, 'id'], 'must be text in quotes.');
    if (ids.has(id)) fail(['items', i, 'id'], `repeats "${id}". Give each item its own id.`);
    ids.add(id);
  });

  const known = (id: unknown, path: YamlPath): string => {
    if (typeof id !== 'string') fail(path, "must be an item's id, in quotes.");
    return ids.has(id)
      ? id
      : fail(
          path,
          `names "${id}", which is no item. ${didYouMean(closest(id, ids), 'Add it, or remove this entry.')}`,
        );
  };
  const allKnown = (group: unknown, path: YamlPath) =>
    list(group, path).map((id, i) => known(id, [...path, i]));
  const items = entries.map((item, i): Item => {
    const at = (key: string) => ['items', i, key];
    return {
      id: item.id as string,
      score: number(item.score, at('score'), -LIMITS.number),
      cost: number(item.cost, at('cost'), 0),
      requires: list(item.requires ?? [], at('requires')).map((entry, j): Requirement =>
        (Array.isArray(entry) ? allKnown : known)(entry, [...at('requires'), j]),
      ),
    };
  });
  const incompatible = list(problem.incompatible ?? [], ['incompatible']).map((group, i) =>
    allKnown(group, ['incompatible', i]),
  );
  return { budget, items, incompatible };
}
