import { subjectNamed } from '../../content/chapter-of';
import { is, mentions } from '../../content/vocabulary';
import { GENERIC_CHAPTERS } from '../../presets/generic';
import type { Chapter } from '../../presets/preset';
import type { Draft } from './drafts';

/** Closing words, front pages and accounts of the past are as long as they need to be. */
export function isAside({ chapter, found, heading }: Draft): boolean {
  if (chapter || !found || found.isRecord) return false;
  const { names, isOpening = false } = found.unit;
  const subjects = names.flatMap((name) => [name, name.split(/[:：]| [-–—&/] | and /)[0]]);
  return (
    isOpening ||
    subjects.some((name) => is('closing', name) || is('front', name) || mentions('aboutItself', name)) ||
    (heading === undefined && names.some((name) => mentions('outdated', name)))
  );
}

/** What a section is about: its chapter, or else the subject that its title names. */
export function subjectOf(draft: Draft): Chapter | undefined {
  const { chapter, found, isName } = draft;
  if (chapter || !found) return chapter;
  if (found.isRecord) return GENERIC_CHAPTERS['decision-record'];
  if (found.unit.isOpening) return GENERIC_CHAPTERS.overview;
  return isName || isAside(draft) ? undefined : subjectNamed(found.unit.names);
}
