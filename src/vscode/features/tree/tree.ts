import * as vscode from 'vscode';
import { count, percent } from '../../../model/words';
import { verdictOf } from '../../../planning/result';
import { explanationText } from '../../explanation-text';
import { withoutIcons, type Feature } from '../../feature';
import type { Store } from '../../store';
import { rootRows, type Row } from './rows';

const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;

export const tree: Feature = ({ store, sites }) => {
  const changed = new vscode.EventEmitter<undefined>();
  const view = vscode.window.createTreeView<Row>('sadPlanner.tree', {
    treeDataProvider: {
      onDidChangeTreeData: changed.event,
      getChildren: (parent) =>
        parent
          ? (parent.children?.() ?? []).map((row) => ({ ...row, key: `${parent.key}\n${row.key}` }))
          : rootRows(store),
      getTreeItem: toItem,
      resolveTreeItem: (item, row) => ({
        ...item,
        tooltip: (row.kind && row.id !== undefined && explanationText(store, row.id)) || row.label,
      }),
    },
  });
  let hasLooked = false;
  const update = () => {
    const hasSad = sites.all.some(
      ({ project }) => project.sad.sections.length + project.diagnostics.length > 0,
    );
    const context = {
      sad: hasSad ? 'some' : hasLooked ? 'none' : 'unknown',
      hasPlan: !!store.outcome?.plan,
      isSolving: store.isSolving,
      isPreview: !!store.preview,
      hasWhatIf: store.changes.length > 0,
    };
    for (const [name, value] of Object.entries(context))
      void vscode.commands.executeCommand('setContext', `sadPlanner.${name}`, value);
    view.description = sites.all.length > 1 ? store.site?.name : undefined;
    view.message = messageOf(store);
    changed.fire(undefined);
  };
  // Opening the view is asking for the SAD.
  const look = async () => {
    if (!view.visible) return;
    await sites.discover();
    hasLooked = true;
    update();
  };
  void look();
  return [view, changed, store.onDidChange(update), view.onDidChangeVisibility(look)];
};

function messageOf({ outcome, changes }: Store): string | undefined {
  if (!outcome?.plan) return outcome?.problem;
  const { plan } = outcome;
  const { before, after } = plan.satisfaction;
  const whatIf = changes.length > 0 ? [`What if: ${count(changes.length, 'unsaved change')}.`] : [];
  return [
    `Satisfaction ${percent(before)} → ${percent(after)}. ${verdictOf(plan, plan.gain)}.`,
    ...whatIf,
    ...plan.notes,
  ].join(' ');
}

function toItem({
  key,
  label,
  description,
  icon,
  colour,
  kind,
  id,
  command,
  isOpen,
  children,
}: Row): vscode.TreeItem {
  return {
    id: key,
    label: withoutIcons(label),
    description: description && withoutIcons(description),
    collapsibleState: children ? (isOpen ? Expanded : Collapsed) : None,
    iconPath: icon && new vscode.ThemeIcon(icon, colour ? new vscode.ThemeColor(colour) : undefined),
    contextValue: kind,
    accessibilityInformation: { label: [label, description].filter(Boolean).join(', ') },
    command:
      id === undefined
        ? command
          ? { title: label, command }
          : undefined
        : { title: 'Open', command: 'sadPlanner.openSection', arguments: [id] },
  };
}
