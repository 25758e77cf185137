import * as vscode from 'vscode';
import { describeProgress } from '../../../planning/accepted/progress';
import { withoutIcons, type Feature } from '../../feature';

export const statusBar: Feature = ({ store }) => {
  const item = vscode.window.createStatusBarItem('sadPlanner.progress', vscode.StatusBarAlignment.Left);
  item.name = 'SAD Planner progress';
  item.command = 'sadPlanner.tree.focus';
  const update = () => {
    const { workspaceSad, progress } = store;
    if (!workspaceSad || !progress) return item.hide();
    item.text = `$(${progress.open > 0 ? 'checklist' : 'pass'}) SAD: ${withoutIcons(describeProgress(workspaceSad.project.sad, progress))}`;
    item.tooltip = `Progress on the accepted plan for ${workspaceSad.name}`;
    item.show();
  };
  return [item, store.onDidChange(update)];
};
