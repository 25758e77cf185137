import { useState } from 'preact/hooks';
import { useSend } from '../host';

type Part = 'row' | 'reasons' | 'adjust';

export interface Opening {
  readonly isOpen: boolean;
  readonly set: (isOpen: boolean) => void;
}

export type Openings = (part: Part, isOpenAtFirst?: boolean) => Opening;

/** What is unfolded, by section, so that a row stays as it was when a new plan moves it. A report unfolds all. */
export function useOpenings(): (id: string) => Openings {
  const isReport = !useSend();
  const [chosen, setChosen] = useState<ReadonlyMap<string, Partial<Record<Part, boolean>>>>(new Map());
  return (id) =>
    (part, isOpenAtFirst = false) => ({
      isOpen: chosen.get(id)?.[part] ?? (isReport || isOpenAtFirst),
      set: (isOpen) =>
        setChosen((old) => new Map(old).set(id, { ...old.get(id), row: true, [part]: isOpen })),
    });
}
