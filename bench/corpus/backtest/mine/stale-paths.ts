import { posix } from 'node:path';
import type { Case } from '../cases';
import { barePath, isSamePath, withoutExtension } from '../spelling';
import { replacementOf, type Change } from './change';
import type { Token } from './tokens';

const BUILD_OUTPUT = /^(dist|build|out|target|node_modules)$/;

const lastPart = ({ text }: Token) => posix.basename(barePath(text));

/**
 * Dropped paths that lead nowhere in the parent. A path must have led somewhere when it was written, or be
 * replaced by one to a file of the same name: otherwise it may be no path of this repository at all.
 */
export function stalePaths(change: Change): Case[] {
  const { commit, before, after } = change;
  const cases: Case[] = [];
  for (const token of change.dropped.filter(({ kind }) => kind === 'path')) {
    const { text, line } = token;
    const parent = change.parentSnapshot();
    if (parent.resolve(token, before.path) || BUILD_OUTPUT.test(barePath(text))) continue;
    // A submodule is listed as a file, and what it holds is unknown.
    if (parent.files.some((file) => barePath(text).startsWith(`${file}/`))) continue;
    // Only its form changed.
    if (
      change.newTokens.some(
        (other) => barePath(other.text) === barePath(text) && !parent.resolve(other, after.path),
      )
    )
      continue;
    const { snapshot, page } = change.firstWritten(token);
    const target = snapshot.resolve(token, page);
    const successor = replacementOf(token, change);
    const replacement = successor && parent.resolve(successor, after.path) ? successor : undefined;
    if (!target && !(replacement && lastPart(replacement) === lastPart(token))) continue;
    // A link and its label are one fault, and so are a header and its source.
    const isOne = (other: Case) =>
      (target && other.target === target) ||
      isSamePath(other.text, text) ||
      (other.line === line && isSamePath(withoutExtension(other.text), withoutExtension(text)));
    if (cases.some(isOne)) continue;
    cases.push({
      commit,
      page: before.path,
      kind: 'path',
      text,
      line,
      target,
      replacement: replacement?.text,
    });
  }
  return cases;
}
