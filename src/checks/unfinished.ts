import type { Finding } from '../model/sad';
import type { Check } from './check';

export type HoleKind = NonNullable<Finding['hole']>;

const SENTENCES: Readonly<Record<HoleKind, (text: string) => string>> = {
  note: (text) =>
    `Open note: ${text}${/[!?…]$/.test(text) ? '' : '.'} Write what is missing, and remove the note.`,
  heading: (text) => `The heading ${text}. Write its text, or remove it.`,
  placeholder: (text) => `${text}. Fill it in, or remove it.`,
};

export const unfinished: Check = {
  code: 'unfinished',
  severity: 'information',
  description: 'A written section has a hole: a note, a heading with nothing under it, or a placeholder.',
  message: ({ text = 'Something is open', hole = 'placeholder' }) => SENTENCES[hole](text),
  find: ({ holes }) => [...holes],
};
