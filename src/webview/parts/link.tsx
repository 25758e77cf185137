import type { ComponentChildren } from 'preact';
import { useSend } from '../host';
import type { FromPanel } from '../protocol';

interface LinkProps {
  message: FromPanel;
  class?: string;
  onOpen?: () => void;
  children: ComponentChildren;
}

/** Opens a place in the editor. In a report it is plain text. */
export function Link({ message, class: name, onOpen, children }: LinkProps) {
  const send = useSend();
  if (!send) return <span class={name}>{children}</span>;
  const open = (event: Event) => {
    event.preventDefault();
    event.stopPropagation();
    send(message);
    onOpen?.();
  };
  return (
    <a class={name} href="#" onClick={open}>
      {children}
    </a>
  );
}

export function SectionLink({ id, title, onOpen }: { id: string; title: string; onOpen?: () => void }) {
  return (
    <Link class="title" message={{ type: 'open', id }} onOpen={onOpen}>
      {title}
    </Link>
  );
}
