import * as vscode from 'vscode';
import { isCancellation, UserError } from '../common/user-error';

/** Notifications turn `[text](command:…)` into a link. A zero-width space keeps users' text from doing so. */
export const inert = (text: string): string => text.replaceAll('](', ']\u200B(');

const FAULT =
  'SAD Planner ran into a fault of its own. Plan again to go on; if it comes back, the log has the details to report.';

/** A disk that is full or refuses is no fault of ours, and its own words say what to put right. */
const noticeOf = (error: unknown) =>
  error instanceof vscode.FileSystemError || (error instanceof Error && 'syscall' in error)
    ? `A file could not be read or written (${inert(error.message)}). Put that right, and try again.`
    : FAULT;

/** A view that fails does so at every redraw, and one notice is enough. */
let isNoticeOpen = false;

/** An error that nobody expected goes to the log with its stack, and to the user as a sentence with a way on. */
export function reportFault(log: vscode.LogOutputChannel, error: unknown): void {
  log.error((error instanceof Error && error.stack) || String(error));
  if (isNoticeOpen) return;
  isNoticeOpen = true;
  void vscode.window.showErrorMessage(noticeOf(error), 'Plan again', 'Show log').then(async (choice) => {
    isNoticeOpen = false;
    if (choice === 'Show log') log.show();
    if (choice === 'Plan again') await vscode.commands.executeCommand('sadPlanner.plan');
  });
}

/** What a view says in place of an answer that failed. */
export function sentenceFor(log: vscode.LogOutputChannel, error: unknown): string {
  if (error instanceof UserError) return error.message;
  if (!isCancellation(error)) reportFault(log, error);
  return noticeOf(error);
}

/** For what the editor calls, as it would show a fault raw or not at all. A refusal is passed on. */
export function guarded<A extends unknown[], R>(
  log: vscode.LogOutputChannel,
  work: (...args: A) => R,
): (...args: A) => R | undefined {
  const onError = (error: unknown) => {
    if (error instanceof UserError) throw error;
    if (!isCancellation(error)) reportFault(log, error);
    return undefined;
  };
  return (...args) => {
    try {
      const result = work(...args);
      return result instanceof Promise ? (result.catch(onError) as R) : result;
    } catch (error) {
      return onError(error);
    }
  };
}

/** An event whose listeners are all guarded. */
export const guardedEvent =
  (log: vscode.LogOutputChannel, event: vscode.Event<void>): vscode.Event<void> =>
  (listener, self) =>
    event(guarded(log, () => listener.call(self) as unknown));

/** A provider whose methods are all guarded. */
export const guardedProvider = <P extends object>(log: vscode.LogOutputChannel, provider: P): P =>
  Object.fromEntries(
    Object.entries(provider).map(([name, member]) => [
      name,
      name.startsWith('onDid') ? member : guarded(log, member as () => unknown),
    ]),
  ) as P;
