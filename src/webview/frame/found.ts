import { derived } from '../../common/derived';
import { describeChecked } from '../../model/checked';
import type { Sad } from '../../model/sad';
import { describeLimits, PROSE_CAVEAT } from '../../planning/limits';

export const READING_HISTORY = "Reading git's history…";

export const findingsIn = derived((sad: Sad) => sad.sections.flatMap(({ findings = [] }) => findings));

/** What was checked, and what was not. Without `checks`, a button stands for the remedy. */
export const sentencesOnChecks = (sad: Sad): string[] =>
  sad.checks
    ? describeLimits(sad).filter((sentence) => sentence !== PROSE_CAVEAT)
    : [
        ...describeChecked(sad),
        sad.checked ? 'Dead names and holes are not looked for.' : 'The text is not checked.',
      ];
