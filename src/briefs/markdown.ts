import { asCode, escapeInline, escapeMarkdown } from '../common/markdown-text';
import type { Point } from '../completeness/point';
import { directNeeds } from '../model/needs';
import { findSection, sectionOf, type Finding, type Sad } from '../model/sad';
import { amount, listed } from '../model/words';
import type { Brief } from './brief';

const MOST_FINDINGS = 50;

const ADVICE =
  "Keep to the page's language and markup, and take the facts from the code and the team. Leave a TODO where one is not known, and say so where a point does not apply.";

/** A brief as a ticket, or as a prompt for a writing assistant. */
export const briefToMarkdown = (sad: Sad, brief: Brief): string => briefsToMarkdown(sad, [brief]);

/** Briefs under headings of this depth, and then the advice that holds for all of them. */
export function briefsToMarkdown(sad: Sad, briefs: readonly Brief[], depth = 1): string {
  const advice = briefs.some(({ from, to }) => to > from)
    ? [...(briefs.length > 1 ? ['---'] : []), ADVICE]
    : [];
  return [...briefs.flatMap((brief) => partsOf(sad, brief, depth)), ...advice]
    .map((part) => `${part}\n`)
    .join('\n');
}

function partsOf(sad: Sad, brief: Brief, depth: number): string[] {
  const isRepair = brief.from === brief.to && brief.findings.length > 0;
  const headed = (title: string, lines: readonly string[]) =>
    lines.length > 0 ? [`${'#'.repeat(depth + 1)} ${title}`, lines.join('\n')] : [];
  const having = (present: Point['present']) =>
    brief.points
      .filter((point) => !isRepair && point.present === present)
      .map(({ text }) => `- [${present ? 'x' : ' '}] ${escapeMarkdown(text)}`);
  return [
    `${'#'.repeat(depth)} ${escapeInline(brief.title)}`,
    taskOf(sad, brief, isRepair),
    factsOf(sad, brief).join('\n'),
    ...headed('To repair', repairsOf(brief.findings)),
    ...headed('To write', having(false)),
    ...headed('To check, and write if missing', having(null)),
    ...headed('Already there', having(true)),
    closingOf(sad, brief, isRepair),
  ].filter(Boolean);
}

const levelName = ({ levels }: Sad, level: number) => escapeMarkdown(levels[level]);

const placeOf = ({ file, line }: { file: string; line: number }) =>
  asCode(line > 1 ? `${file}:${line}` : file);

function taskOf(sad: Sad, { from, to, cost }: Brief, isRepair: boolean): string {
  const subject = `this section of ${sad.name ? `the architecture document of ${escapeMarkdown(sad.name)}` : 'the architecture document'}`;
  const effort = `in about ${escapeMarkdown(amount(sad, cost))}`;
  if (isRepair) return `Bring ${subject} back in line with the code${cost > 0 ? `, ${effort}` : ''}.`;
  if (from === to) return `Check that ${subject} holds what its level, **${levelName(sad, to)}**, calls for.`;
  return `Take ${subject} from **${levelName(sad, from)}** to **${levelName(sad, to)}**, ${effort}.`;
}

function factsOf(sad: Sad, brief: Brief): string[] {
  const section = sectionOf(sad, brief.id);
  const wanted = [...new Set(brief.readers.map(({ wants }) => wants))].map((level) => {
    const names = brief.readers
      .filter(({ wants }) => wants === level)
      .map(({ name }) => escapeMarkdown(name));
    return `${listed(names, 12)} ${names.length > 1 ? 'want' : 'wants'} ${levelName(sad, level)}`;
  });
  const unmet = new Map(
    brief.to > brief.from ? directNeeds(sad, section, brief.to).map(([{ id }, level]) => [id, level]) : [],
  );
  const needs = brief.needs.flatMap((id) => {
    const [need, level] = [findSection(sad, id), unmet.get(id)];
    const proviso = level === undefined ? '' : `, once it has reached ${levelName(sad, level)}`;
    return need ? `${escapeInline(need.title)} (${placeOf(need)})${proviso}` : [];
  });
  return [
    `- Where: ${placeOf(brief)}`,
    ...(wanted.length > 0 ? [`- Readers: ${wanted.join('; ')}`] : []),
    ...needs.map((need) => `- Read first: ${need}`),
  ];
}

function repairsOf(findings: readonly Finding[]): string[] {
  const unnamed = findings.length - MOST_FINDINGS;
  return [
    ...findings.slice(0, MOST_FINDINGS).map(repairOf),
    ...(unnamed > 0 ? [`${unnamed} more, which ${asCode('sad-planner check')} lists`] : []),
  ].map((text) => `- [ ] ${text}`);
}

function repairOf(finding: Finding): string {
  const { code, path, suggestion } = finding;
  if (code === 'undocumented-module') return `Say what ${asCode(path)} is for: no section names this module`;
  const remedy = suggestion === undefined ? 'correct it or remove it' : `it may now be ${asCode(suggestion)}`;
  return `${asCode(path)} does not exist (${placeOf(finding)}): ${remedy}`;
}

const forShell = (word: string) => (/^[\p{L}\p{N}_][\p{L}\p{N}_./-]*$/u.test(word) ? word : undefined);

function closingOf(sad: Sad, { id, from, to }: Brief, isRepair: boolean): string {
  if (isRepair) return `It is done when ${asCode('sad-planner check')} finds none of these.`;
  if (from === to) return '';
  const command =
    forShell(id) && !sad.preview && `sad-planner set-level ${id} ${forShell(sad.levels[to]) ?? to}`;
  return `When it is done, ${command ? `mark it so in the editor, or run ${asCode(command)}` : `set its level to ${levelName(sad, to)}`}.`;
}
