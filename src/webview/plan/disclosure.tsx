import { useSend } from '../host';
import { Icon } from '../parts/icon';
import type { Opening } from './openings';

interface Props {
  opening: Opening;
  label: string;
  children?: string;
}

/** The chevron that unfolds a row, or with a name, a part of one. */
export function Disclosure({ opening: { isOpen, set }, label, children }: Props) {
  if (!useSend()) return null;
  return (
    <button
      class={children ? 'bare' : 'bare twisty'}
      aria-expanded={isOpen}
      aria-label={label}
      onClick={() => set(!isOpen)}
    >
      <Icon name="chevron" />
      {children}
    </button>
  );
}
