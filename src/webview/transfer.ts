import type { Section } from '../model/sad';
import type { PanelState } from './panel-state';

type Field = keyof PanelState;

interface SectionsUpdate {
  readonly type: 'sections';
  readonly placed: readonly (readonly [number, Section])[];
}

interface StateUpdate {
  readonly type: 'state';
  /** Its SAD comes without sections. */
  readonly changed: Partial<PanelState>;
  readonly kept: readonly Field[];
  readonly sectionCount: number;
}

/** A part of the way from one state to the next. The last is of type `state`. */
export type Update = SectionsUpdate | StateUpdate;

const SECTIONS_PER_UPDATE = 500;

/** Only what is not the same object as before, in parts small enough not to hold up the editor. */
export function* updatesBetween(old: PanelState | undefined, state: PanelState): Generator<Update> {
  const sections = state.sad?.sections ?? [];
  const placed = [...sections.entries()].filter(([place, section]) => old?.sad?.sections[place] !== section);
  for (let start = 0; start < placed.length; start += SECTIONS_PER_UPDATE)
    yield { type: 'sections', placed: placed.slice(start, start + SECTIONS_PER_UPDATE) };

  const kept = (Object.keys(state) as Field[]).filter((field) => old && old[field] === state[field]);
  const changed = { ...state, sad: state.sad && { ...state.sad, sections: [] } };
  for (const field of kept) delete changed[field];
  yield { type: 'state', changed, kept, sectionCount: sections.length };
}

/** Puts the states together again. What was kept stays the same object, so nothing is worked out twice. */
export class Receiver {
  private state: PanelState | undefined;
  private readonly sections: Section[] = [];

  store({ placed }: SectionsUpdate): void {
    for (const [place, section] of placed) this.sections[place] = section;
  }

  /** Nothing for an update that was meant for the page before a reload. */
  stateAfter({ changed, kept, sectionCount }: StateUpdate): PanelState | undefined {
    if (!this.state && kept.length > 0) return undefined;
    this.sections.length = sectionCount;
    return (this.state = {
      ...changed,
      sad: changed.sad && { ...changed.sad, sections: [...this.sections] },
      ...Object.fromEntries(kept.map((field) => [field, this.state?.[field]])),
    } as PanelState);
  }
}
