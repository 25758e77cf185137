import type { Sad } from '../model/sad';
import { amount, figure, percent } from '../model/words';
import { explain } from '../planning/explain';
import { verdictOf, type Plan } from '../planning/result';

/** Text that no Markdown reader takes for markup, a link, a mention or a formula. */
export const escapeMarkdown = (text: string): string =>
  text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>|&~$#@{}]|:(?=\S)|(?<=www)\./gi, '\\$&');

/** A checklist for a ticket or a pull request. */
export function toMarkdown(sad: Sad, plan: Plan): string {
  const { before, after } = plan.satisfaction;
  const headline = `Uses ${figure(plan.cost)} of ${amount(sad, plan.budget)} and takes satisfaction from ${percent(before)} to ${percent(after)}. ${verdictOf(plan, plan.gain)}.`;
  const tasks = plan.raises.flatMap(({ id, file }) => {
    const { title, label, summary } = explain(sad, plan, id);
    return [
      `- [ ] **${escapeMarkdown(title)}**: ${escapeMarkdown(`${label} · ${file}`)}`,
      `  - ${escapeMarkdown(summary)}`,
    ];
  });
  const table = [
    '| Stakeholder | Today | With this plan |',
    '| --- | ---: | ---: |',
    ...plan.stakeholders.map(
      (each) => `| ${escapeMarkdown(each.name)} | ${percent(each.before)} | ${percent(each.after)} |`,
    ),
  ];
  const parts = [
    '## Next SAD iteration',
    ...[headline, ...plan.notes].map(escapeMarkdown),
    tasks.join('\n') || 'Nothing both fits the budget and gains.',
    table.join('\n'),
  ];
  return `${parts.join('\n\n')}\n`;
}
