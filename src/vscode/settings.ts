import * as vscode from 'vscode';
import { DEFAULT_TIME_LIMIT, SOLVER_NAMES, type SolverName } from '../solver/problem';

export interface Settings {
  readonly budget: number | undefined;
  readonly solver: SolverName;
  readonly timeLimit: number;
  readonly decorations: boolean;
  readonly codeLens: boolean;
  readonly driftHints: boolean;
}

/** A value that the settings file should not hold counts as the default. */
export function settingsFor(scope?: vscode.Uri): Settings {
  const settings = vscode.workspace.getConfiguration('sadPlanner', scope);
  const number = (name: string) => {
    const value = settings.get(name);
    return typeof value === 'number' && value >= 0 && Number.isFinite(value) ? value : undefined;
  };
  return {
    budget: number('budget'),
    solver: SOLVER_NAMES.find((name) => name === settings.get('solver')) ?? 'auto',
    timeLimit: number('timeLimit') || DEFAULT_TIME_LIMIT,
    decorations: settings.get('decorations') !== false,
    codeLens: settings.get('codeLens') !== false,
    driftHints: settings.get('driftHints') !== false,
  };
}
