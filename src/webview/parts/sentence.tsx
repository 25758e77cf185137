/** A message of ours, with what stands between its backticks set as code. */
export function Sentence({ children }: { children: string }) {
  return (
    <>{children.split(/`([^`]+)`/).map((part, i) => (i % 2 === 1 ? <code key={i}>{part}</code> : part))}</>
  );
}
