import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Change } from '../model/changes';
import type { FromPanel } from './protocol';

export type Send = (message: FromPanel) => void;

/** The way to the editor. A report has none, and components then leave their controls out. */
export const Host = createContext<Send | undefined>(undefined);

export const useSend = (): Send | undefined => useContext(Host);

/** The message that tries changes as a what-if. */
export const trying = (...changes: Change[]): FromPanel => ({ type: 'change', changes });

export function useTryOut(): (...changes: Change[]) => void {
  const send = useSend();
  return (...changes) => send?.(trying(...changes));
}
