import { isInEffect, keyOfChange, type Change } from '../../model/changes';
import { findSection, topLevel, type Sad } from '../../model/sad';

/** What survives a reload. */
export interface Session {
  /** The key of the SAD that is being planned. */
  readonly workspaceSad: string;
  readonly changes: readonly Change[];
  /** The answer to our question, where no budget is set anywhere. */
  readonly budget?: number;
  /** Where the SAD is only previewed: its workspace folder, and the documents if the user chose them. */
  readonly preview?: { readonly folder: string; readonly docs?: string };
}

/** A later change to a value replaces the earlier one. */
export const withChanges = (earlier: readonly Change[], later: readonly Change[]): Change[] => [
  ...new Map([...earlier, ...later].map((change) => [keyOfChange(change), change])).values(),
];

/** The changes that still make a difference to a SAD. */
export const pendingIn = (sad: Sad, changes: readonly Change[]): Change[] =>
  changes.filter((change) => appliesTo(sad, change) && !isInEffect(sad, change));

/** A change outlives neither its section, nor its stakeholder, nor its level. */
function appliesTo(sad: Sad, change: Change): boolean {
  const isLevel = change.kind === 'pin' || change.kind === 'wants' || change.kind === 'level';
  return (
    (!('id' in change) || findSection(sad, change.id) !== undefined) &&
    (!('stakeholder' in change) || sad.stakeholders.some(({ name }) => name === change.stakeholder)) &&
    (!isLevel || (change.value ?? 0) <= topLevel(sad))
  );
}
