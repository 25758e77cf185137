import * as vscode from 'vscode';
import { findSection } from '../model/sad';
import { explain } from '../planning/explain';
import { invitesWhyNot } from '../planning/explanation';
import type { Store } from './store';
import { describeTask, tasksOf } from './tasks';

/** Every ASCII punctuation mark, since hovers add icons and command links to Markdown. */
export const plain = (text: string): string => text.replace(/\s+/g, ' ').replace(/[!-/:-@[-`{-~]/g, '\\$&');

const COMMANDS = ['markDone', 'whyNot', 'plan'] as const;

function link(label: string, command: (typeof COMMANDS)[number], ...args: unknown[]): string {
  // Twice, because the editor decodes the link once as a URI and once more as arguments.
  const query = encodeURIComponent(encodeURIComponent(JSON.stringify(args))).replace(/[()]/g, (bracket) =>
    bracket === '(' ? '%28' : '%29',
  );
  return `[${label}](command:sadPlanner.${command}?${query})`;
}

/** A section's explanation with its actions, for hovers and tooltips. */
export function explanationText(store: Store, id: string): vscode.MarkdownString | undefined {
  const { sad = store.site?.project.sad, plan } = store.outcome ?? {};
  const section = sad && findSection(sad, id);
  if (!section) return undefined;
  const task = tasksOf(store).get(id);
  const explanation = plan && explain(sad, plan, id);
  const verdict = explanation && `${explanation.inPlan ? 'Recommended' : 'Left out'}: ${explanation.label}`;
  const isAgreedAsPlanned = task?.isAgreed && explanation?.raise?.to === task.to;
  const states = [task?.isAgreed && describeTask(task), !isAgreedAsPlanned && verdict].filter(
    (state) => typeof state === 'string',
  );
  const actions = [
    task && link('Mark as done', 'markDone', id),
    explanation && invitesWhyNot(explanation) && link('Why not this section?', 'whyNot', id),
    !store.outcome && link('Plan next SAD iteration', 'plan'),
  ];
  const text = new vscode.MarkdownString(
    [
      `**${plain(section.title)}**`,
      ...(states.length > 0 ? states : [`Level: ${sad.levels[section.level]}`]).map(plain),
      explanation && plain(explanation.summary),
      explanation?.facts
        .slice(0, 20)
        .map((fact) => `- ${plain(fact.text)}`)
        .join('\n'),
      actions.filter(Boolean).join(' · '),
    ]
      .filter(Boolean)
      .join('\n\n'),
  );
  text.isTrusted = { enabledCommands: COMMANDS.map((name) => `sadPlanner.${name}`) };
  return text;
}
