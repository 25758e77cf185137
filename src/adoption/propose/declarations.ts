import { DEFAULT_LEVELS } from '../../format/format';
import { caseless } from '../../common/names';
import { relativeTo } from '../../files/paths';
import { isNumber } from '../../format/values';
import { quoted } from '../../format/yaml-edit';
import { onScale } from '../estimate/estimate';
import type { Suggestion } from './links';
import { LAY_ROLE, ROLES, type RoleId } from '../../presets/preset';
import type { Proposal, ProposedSection } from './proposal';
import { roleOf } from './stakeholders';

/** What the user took of a proposal's offers. */
export interface Choices {
  /** Default: the first name that fits each role. */
  readonly names?: readonly string[];
  /** Default: none; they are then mentioned in comments. */
  readonly dependencies?: readonly Suggestion[];
}

export interface CastMember {
  readonly name: string;
  readonly role: RoleId;
}

export const fittingNames = (names: readonly string[]): string[] =>
  names.filter((name) => roleOf(name) && names.find((other) => roleOf(other) === roleOf(name)) === name);

/** Who plays each role that the new sections have: the SAD's own stakeholders, else the document's, else the role. */
export function castOf({ project, names, sections }: Proposal, choices: Choices): CastMember[] {
  const known = project?.sad.stakeholders.map(({ name }) => name) ?? [];
  const chosen = known.length > 0 ? fittingNames(known) : (choices.names ?? fittingNames(names));
  const roles = (Object.keys(ROLES) as RoleId[])
    .filter((role) => sections.some(({ kind }) => role in kind.readers))
    .sort((a, b) => ROLES[b].priority - ROLES[a].priority);
  const cast = roles.flatMap((role) => {
    const players = chosen.filter((name) => roleOf(name) === role);
    // People who removed a role from their SAD do not want it back.
    const isWanted = players.length === 0 && (known.length === 0 || chosen.length === 0);
    const laymen = role === LAY_ROLE ? chosen.filter((name) => !roleOf(name)) : [];
    return [...(isWanted ? [role] : players), ...laymen].map((name) => ({ name, role }));
  });
  return [...new Map(cast.map((member) => [caseless(member.name), member])).values()];
}

const oneLine = (text: string) => text.replace(/\s+/g, ' ');

/** A section as YAML, in block and in flow style. Only `sad.yaml` needs its `file`. */
export function printSection(
  proposal: Proposal,
  section: ProposedSection,
  cast: readonly CastMember[],
  choices: Choices,
  withFile: boolean,
): { block: string; flow: string } {
  const { id, file, heading, title, needsTitle, kind, evidence } = section;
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
  const readers = cast.flatMap(({ name, role }) => {
    const [weight, wants] = kind.readers[role] ?? [];
    return wants === undefined ? [] : `${quoted(name)}: { weight: ${weight}, wants: ${level(wants)} }`;
  });

  const fields: { value: string | false; lines?: string[] }[] = [
    { value: `id: ${quoted(id)}` },
    { value: needsTitle && `title: ${quoted(title)}` },
    { value: withFile && `file: ${quoted(relativeTo(proposal.root, file))}` },
    { value: heading !== undefined && `heading: ${quoted(heading)}` },
    {
      value: `level: ${level(section.level)}`,
      lines: [`level: ${level(section.level)} # estimated: ${evidence}`],
    },
    // Our efforts are hours, for three steps.
    {
      value:
        levels.length === DEFAULT_LEVELS.length && unit === 'hours' && `effort: [${kind.effort.join(', ')}]`,
    },
    { value: dependsOn.length > 0 && `dependsOn: [${dependsOn.join(', ')}]` },
    {
      value: false,
      lines:
        offered.length > 0 ? [`# Possible dependencies, from its links: ${oneLine(offered.join(', '))}`] : [],
    },
    {
      value: readers.length > 0 && `stakeholders: { ${readers.join(', ')} }`,
      lines: readers.length > 0 ? ['stakeholders:', ...readers.map((line) => `  ${line}`)] : [],
    },
  ];
  return {
    block: fields.flatMap(({ value, lines }) => lines ?? (value || [])).join('\n'),
    flow: `{ ${fields.flatMap(({ value }) => value || []).join(', ')} }`,
  };
}

/** The top of a new `sad.yaml`. */
export function printConfig(
  { candidate, names }: Proposal,
  cast: readonly CastMember[],
  choices: Choices,
): string {
  const unused = choices.names ? [] : names.filter((name) => !cast.some((member) => member.name === name));
  return [
    `# SAD Planner's starting values (preset: ${candidate.preset.name}). Change whatever you know better.`,
    `# Levels: ${DEFAULT_LEVELS.join(', ')}. Effort: the hours for each step between them.`,
    'version: 1',
    `budget: ${candidate.preset.budget} # hours per iteration`,
    '',
    "# A stakeholder's priority multiplies their weights.",
    ...(unused.length > 0 ? [`# Your document also names: ${oneLine(unused.join('; '))}`] : []),
    'stakeholders:',
    ...cast.map(
      ({ name, role }) =>
        `  ${quoted(name)}: ${roleOf(name) ? ROLES[role].priority : 1}${name === role ? '' : ` # wants what the ${role} role wants`}`,
    ),
    '',
  ].join('\n');
}
