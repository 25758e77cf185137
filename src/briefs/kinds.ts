import type { Section } from '../model/sad';
import { GENERAL_KIND } from '../presets/checklists';
import { kindNamed } from '../project/kinds';

/** The checklist that a section gets. */
export const kindOf = ({ id, kind }: Section): string =>
  kindNamed(kind ?? '') ?? kindNamed(id) ?? GENERAL_KIND;
