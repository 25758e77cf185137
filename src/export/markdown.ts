import type { Brief } from '../briefs/brief';
import { briefsToMarkdown } from '../briefs/markdown';
import { asCode, escapeInline, escapeMarkdown } from '../common/markdown-text';
import type { Sad } from '../model/sad';
import { points } from '../model/satisfaction';
import { amount, figure, percent } from '../model/words';
import { describeProgress, describeRaise } from '../planning/accepted/progress';
import { describeLimits, describeSatisfaction, describeUnplanned } from '../planning/limits';
import { describeOffer, OFFERS_LEAD } from '../planning/offers';
import type { Plan } from '../planning/result';
import { verdictOf } from '../planning/verdict';
import { explain } from '../planning/why/explain';
import { describeIdle, describeWork, workOf, type Work } from '../planning/work';

/** A checklist for a ticket or a pull request, and then the brief for each piece of work. */
export function toMarkdown(sad: Sad, plan: Plan, briefs: readonly Brief[] = []): string {
  const title = plan.accepted ? 'Accepted SAD plan' : 'Next SAD iteration';
  const tasks = [...closedTasks(sad, plan), ...workOf(plan).flatMap((work) => openTask(sad, plan, work))];
  const parts = [
    `## ${title}${sad.name ? `: ${escapeMarkdown(sad.name)}` : ''}`,
    ...[tasks.length > 0 ? headlineOf(sad, plan) : describeIdle(sad), ...plan.notes].map(escapeMarkdown),
    tasks.join('\n'),
    tasks.length > 0 && stakeholderTable(plan).join('\n'),
    escapeMarkdown([...describeUnplanned(sad), ...describeLimits(sad)].join(' ')),
    offeredChapters(sad, plan),
    briefsToMarkdown(sad, briefs, 3).trimEnd(),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

function headlineOf(sad: Sad, plan: Plan): string {
  const { accepted, satisfaction } = plan;
  const rise = `takes satisfaction from ${percent(satisfaction.before)} to ${describeSatisfaction(satisfaction.after)} (${points(sad, plan.gain)})`;
  if (!accepted)
    return `Uses ${figure(plan.cost)} of ${amount(sad, plan.budget)} and ${rise}. ${verdictOf(plan, plan.gain)}.`;
  const outlook =
    accepted.open > 0
      ? `What is left ${rise}`
      : `Satisfaction is ${describeSatisfaction(satisfaction.before)}`;
  return `${describeProgress(sad, accepted)}. ${outlook}.`;
}

function closedTasks(sad: Sad, { accepted }: Plan): string[] {
  return (accepted?.work ?? [])
    .filter(({ state }) => state !== 'open')
    .map(
      (work) =>
        `- [${work.state === 'done' ? 'x' : ' '}] **${escapeInline(work.title)}**: ${escapeMarkdown(describeRaise(sad, work))}`,
    );
}

function openTask(sad: Sad, plan: Plan, work: Work): string[] {
  const facts = `${describeWork(sad, work)} · ${amount(sad, work.cost)}`;
  return [
    `- [ ] **${escapeInline(work.title)}**: ${escapeMarkdown(facts)} · ${asCode(work.file)}`,
    `  - ${escapeMarkdown(explain(sad, plan, work.id).summary)}`,
  ];
}

function offeredChapters(sad: Sad, { offered = [] }: Plan): string {
  const rows = offered.map(
    (offer) => `- **${escapeInline(offer.title)}**: ${escapeMarkdown(describeOffer(sad, offer))}`,
  );
  return rows.length > 0 ? ['### Offered, not planned', OFFERS_LEAD, rows.join('\n')].join('\n\n') : '';
}

function stakeholderTable({ stakeholders }: Plan): string[] {
  const rows = stakeholders.map(
    ({ name, before, after }) =>
      `| ${escapeMarkdown(name)} | ${describeSatisfaction(before)} | ${describeSatisfaction(after)} |`,
  );
  return rows.length > 0
    ? ['| Stakeholder | Today | With this plan |', '| --- | ---: | ---: |', ...rows]
    : [];
}
