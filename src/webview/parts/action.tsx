import type { ComponentChildren } from 'preact';
import { useSend } from '../host';
import type { FromPanel } from '../protocol';

interface Props {
  message: FromPanel;
  look?: 'primary' | 'link';
  /** Its name for a screen reader, where several buttons read the same. */
  label?: string;
  children: ComponentChildren;
}

/** A button that asks the editor for something. A report has none. */
export function Action({ message, look, label, children }: Props) {
  const send = useSend();
  if (!send) return null;
  return (
    <button class={look} aria-label={label} onClick={() => send(message)}>
      {children}
    </button>
  );
}
