import { useSend } from '../host';

export function SectionLink({ id, title }: { id: string; title: string }) {
  const send = useSend();
  if (!send) return <span class="title">{title}</span>;
  const open = (event: Event) => {
    event.preventDefault();
    event.stopPropagation();
    send({ type: 'open', id });
  };
  return (
    <a class="title" href="#" onClick={open}>
      {title}
    </a>
  );
}
