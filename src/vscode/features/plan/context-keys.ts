import * as vscode from 'vscode';
import type { Feature } from '../../feature';

/** What the manifest's `when` clauses go by. */
export const contextKeys: Feature = ({ store, workspaceSads }) => {
  const known = new Map<string, unknown>();
  const update = () => {
    const hasSad = workspaceSads.all.some(
      ({ project }) => project.sad.sections.length + project.diagnostics.length > 0,
    );
    const keys = {
      sad: hasSad ? 'some' : 'none',
      hasPlan: !!store.agenda,
      isAccepted: !!store.agenda?.plan.accepted,
      isSolving: store.isSolving,
      isPreview: !!store.preview,
      hasWhatIf: store.changes.length > 0,
    };
    for (const [name, value] of Object.entries(keys)) {
      if (known.get(name) !== value)
        void vscode.commands.executeCommand('setContext', `sadPlanner.${name}`, value);
      known.set(name, value);
    }
  };
  return [store.onDidChange(update)];
};
