// The words by which a page says that it tells of the past, a plan or an example.

const anyOf = (...words: string[]) =>
  new RegExp(`(?<![\\p{L}\\p{N}_/.-])(${words.join('|')})(?![\\p{L}\\p{N}_/])`, 'iu');

const PAST = [
  'was',
  'were',
  'had',
  'once lived',
  'used to (be|live|hold|have)',
  'former(ly)?',
  'previous(ly)?',
  'originally',
  'no longer',
  'removed',
  'deleted',
  'renamed',
  'moved',
  'replaced',
  'replaces',
  'superseded',
  'retired',
  'extracted from',
  'merged into',
  'split from',
  'the old',
  'historical(ly)?',
  'deprecated',
  '(at|on|in) (tag|branch|commit)',
  'the \\S+ (tag|branch)',
  'früher',
  'ehemal\\p{L}+',
  'entfernt',
  'anteriormente',
  'eliminad[oa]s?',
  'removid[oa]s?',
  'supprimée?s?',
];
const FUTURE = [
  'will',
  'would',
  'could',
  'should',
  'planned',
  'future',
  'proposed',
  'todo',
  'tbd',
  'not yet',
  'to be \\p{L}+(ed|en)',
  'coming soon',
  'optional',
  'geplant',
  'futur[oa]',
  'planejad[oa]',
];
const ABSENT = [
  'there is no',
  'no separate',
  "do(es)?( not|n't) (exist|have|create)",
  'instead of',
  'rather than',
  'if (present|it exists)',
  'bad:',
  'avoid',
  'may be',
];
const MADE = [
  'generated',
  'generates',
  'emits',
  'written to',
  'writes',
  'created (at|on|by|when)',
  'at run ?time',
  'git-?ignored',
  'not (committed|tracked)',
  'upstream',
  'your',
  'generiert',
];
export const OTHER_SIGNS =
  /[❌🚧🔜]|已删除|已移除|已废弃|计划|待实现|未来|例如|削除|タグ上|ブランチ|予定|삭제|예정|удал[её]н|планир/u;

export const HEDGE = anyOf(...PAST, ...FUTURE, ...ABSENT, ...MADE);
/** These hedge only what follows them. */
export const EXAMPLE = anyOf(
  'e\\.g\\.?',
  'for (example|instance)',
  'such as',
  'example:',
  'say',
  'creat(e|ing)',
  'add',
  'z\\. ?b\\.',
  'no',
);
export const HEDGING_LEAD_IN = anyOf(
  'example',
  'before',
  'old',
  'target',
  'recommended',
  'suggested',
  'typical',
  'template',
  'new \\p{L}+',
);

const TITLES_OF_THE_PAST = [
  'histor(y|ical)',
  'change ?log',
  'release notes',
  'migration (notes|guide|plan|path|from)',
  'legacy',
  'removed',
  'deprecated',
  'alternatives?',
  'rejected',
  'adrs?[- ]?\\d*',
  'decision (log|records?)',
  '(architect\\p{L}+|design) decisions',
  '\\p{L}*entscheidungen',
];

export const TITLE_OF_THE_PAST = anyOf(...TITLES_OF_THE_PAST);

export const HEDGING_TITLE = anyOf(
  ...TITLES_OF_THE_PAST,
  'roadmap',
  'future',
  'planned',
  'proposed',
  'proposals?',
  'next steps',
  'target (architecture|structure|layout|state)',
  'examples?',
  'adding',
  'add an?',
  'creating',
  'how to',
  'extending',
  'naming',
);

/** "Is moved" and "are removed" tell what the system does. */
const DID = '(?<!\\b(is|are|be|being|gets?) (\\p{L}+ )?)';

/** Where history shows that a thing was here, only these words show that the page knows it is gone. */
export const KNOWS_IT_IS_GONE = anyOf(
  ...PAST.filter((word) => !/^(was|were|had|moved|removed|deleted|replaced)$/.test(word)),
  `${DID}(moved|removed|deleted|replaced|dropped|merged|eliminated|folded)`,
  '(was|were) (called|named|known|split|once|the|an?|in|used)',
  'used to',
  'legacy',
  'obsolete',
  'old',
  'earlier',
  'until (version|v?\\d\\S*)',
  'before (version|v?\\d\\S*)',
  'gone',
  'became',
  'now (called|named|lives)',
  'there is no',
  'no (separate|more)',
  "do(es)?( not|n't) exist",
  'instead of',
  'rather than',
  'generated',
  'git-?ignored',
  'not (committed|tracked)',
  'upstream',
  'umbenannt|ersetzt|gelöscht|vormals|nicht mehr',
  'renombrad[oa]s?|reemplazad[oa]s?|renomead[oa]s?|substituíd[oa]s?|antig[ou]a?o?s?',
  'renommée?s?|remplacée?s?|anciennement',
);

export const SIGNS_OF_THE_PAST =
  /[❌]|已删除|已移除|已废弃|已弃用|不再|取代|替代|原来|原先|旧|削除|廃止|삭제|удал[её]н|ранее|переименован/u;
