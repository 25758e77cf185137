import { onScale } from '../../completeness/estimate';
import { relativeTo } from '../../files/paths';
import { DEFAULT_LEVELS } from '../../format/format';
import { isNumber } from '../../format/values';
import { quoted } from '../../format/yaml/edit';
import type { Audience, AudienceMember } from './audience';
import { printChecks } from './checks-key';
import { printCode } from './code-key';
import type { Suggestion } from './links';
import type { Proposal, ProposedSection } from './proposal';

/** What the user took of a proposal's offers. */
export interface Choices {
  /** Default: all that the document lists. */
  readonly names?: readonly string[];
  /** Default: none; they are then mentioned in comments. */
  readonly dependencies?: readonly Suggestion[];
}

/** A longer line is broken up. */
const LONGEST_LINE = 96;

const oneLine = (text: string) => text.replace(/\s+/g, ' ');

/** A section as YAML, in block and in flow style. Only `sad.yaml` needs its `file`. */
export function printSection(
  proposal: Proposal,
  section: ProposedSection,
  audience: Audience,
  choices: Choices,
  withFile: boolean,
): { block: string; flow: string } {
  const { id, file, heading, title, needsTitle, kind, defaults, evidence } = section;
  const { levels = DEFAULT_LEVELS, unit = 'hours' } = proposal.project?.sad ?? {};
  const level = (value: number) => {
    const scaled = onScale(value, levels);
    return isNumber(levels[scaled]) ? String(scaled) : quoted(levels[scaled]);
  };
  const linked = (from: readonly Suggestion[]) =>
    from.filter((each) => each.id === id).map((each) => each.dependsOn);
  const dependsOn = [
    ...section.dependsOn,
    ...linked(choices.dependencies ?? []).map((other) => ({ id: other, level: 1 })),
  ].map((dependency) =>
    dependency.level === undefined
      ? quoted(dependency.id)
      : `{ section: ${quoted(dependency.id)}, level: ${level(dependency.level)} }`,
  );
  const offered = choices.dependencies ? [] : linked(proposal.suggestions);
  const readers = audience.wishesFor(defaults.readers).map(({ member, weight, wants }) => {
    // A level's name alone means a weight of 1, but a number alone is a weight.
    const isShort = weight === 1 && !isNumber(level(wants));
    return `${quoted(member.name)}: ${isShort ? level(wants) : `{ weight: ${weight}, wants: ${level(wants)} }`}`;
  });
  const inOneLine = `stakeholders: { ${readers.join(', ')} }`;
  // Our efforts are hours, for three steps.
  const effort =
    levels.length === DEFAULT_LEVELS.length && unit === 'hours' && `effort: [${defaults.effort.join(', ')}]`;

  const fields: { value: string | false; lines?: string[] }[] = [
    { value: `id: ${quoted(id)}` },
    { value: needsTitle && `title: ${quoted(title)}` },
    { value: withFile && `file: ${quoted(relativeTo(proposal.root, file))}` },
    { value: heading !== undefined && `heading: ${quoted(heading)}` },
    { value: kind !== undefined && `kind: ${quoted(kind)}` },
    {
      value: `level: ${level(section.level)}`,
      lines: [`level: ${level(section.level)} # estimated: ${oneLine(evidence)}`],
    },
    { value: !!section.isOffered && 'offered: true' },
    { value: effort, lines: effort ? [`${effort} # estimated`] : [] },
    { value: dependsOn.length > 0 && `dependsOn: [${dependsOn.join(', ')}]` },
    {
      value: false,
      lines:
        offered.length > 0 ? [`# Possible dependencies, from its links: ${oneLine(offered.join(', '))}`] : [],
    },
    {
      value: inOneLine,
      lines:
        inOneLine.length > LONGEST_LINE
          ? ['stakeholders:', ...readers.map((line) => `  ${line}`)]
          : undefined,
    },
  ];
  return {
    block: fields.flatMap(({ value, lines }) => lines ?? (value || [])).join('\n'),
    flow: `{ ${fields.flatMap(({ value }) => value || []).join(', ')} }`,
  };
}

/** The top of a new `sad.yaml`. */
export function printConfig({ candidate: { preset }, code, checks }: Proposal, audience: Audience): string {
  return [
    `# SAD Planner's starting values (preset: ${preset.name}). Change whatever you know better.`,
    `# Levels: ${DEFAULT_LEVELS.join(', ')}. Effort: the hours for each step between them.`,
    'version: 1',
    `budget: ${preset.budget} # hours per iteration`,
    '',
    ...(code ? ['# The sections are checked against this code.', ...printCode(code), ''] : []),
    ...(checks ? [...printChecks(checks), ''] : []),
    "# A stakeholder's priority multiplies their weights. One whom the document names starts with a role's wishes.",
    'stakeholders:',
    ...audience.members.map(printMember),
    '',
  ].join('\n');
}

function printMember({ name, role, priority, isAssumed }: AudienceMember): string {
  const isNamedForRole = role.split('-').every((word) => name.toLowerCase().includes(word));
  const mark = isAssumed ? 'assumed' : isNamedForRole ? 'from the document' : `wishes: as ${role}`;
  return `  ${quoted(name)}: ${priority} # ${mark}`;
}
