import * as vscode from 'vscode';
import { childOf } from '../../../files/paths';
import { exportPlan } from '../../../export';
import { currentPlan } from '../../asking';
import { command, inform, withCancel, type Feature, type Services } from '../../feature';

const FORMATS = [
  { format: 'markdown', label: 'Markdown checklist', description: 'For a ticket or a pull request' },
  { format: 'csv', label: 'CSV', description: 'For a spreadsheet' },
  {
    format: 'html',
    label: 'HTML report',
    description: 'One page with the charts, for people without VS Code',
  },
] as const;

export const exporting: Feature = (services) => [command(services, 'export', () => exportCurrent(services))];

async function exportCurrent(services: Services): Promise<void> {
  const { store } = services;
  const current = await currentPlan(services);
  const choice = current && (await vscode.window.showQuickPick(FORMATS, { title: 'Export the plan as' }));
  if (!choice) return;
  const { site, sad, plan } = current;
  const { format } = choice;
  const content = await withCancel('Exporting the plan', async (signal) => {
    const text = await exportPlan(format, sad, plan, store.sideThread.solve, {
      signal,
      timeLimit: store.timeLimit,
    });
    return signal.aborted ? undefined : text;
  });
  if (content === undefined) return;
  if (format === 'markdown') {
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ language: 'markdown', content }),
    );
    return;
  }
  const defaultUri = site.folder.files.uriOf(childOf(sad.root, `sad-plan.${format}`));
  const uri = await vscode.window.showSaveDialog({ defaultUri, filters: { [choice.label]: [format] } });
  if (!uri) return;
  await vscode.workspace.fs.writeFile(uri, Buffer.from(content));
  void inform(`Exported to ${vscode.workspace.asRelativePath(uri)}.`);
}
