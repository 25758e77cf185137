import { useLayoutEffect } from 'preact/hooks';

const withAttribute = (name: string, value: string | null | undefined) =>
  value ? document.querySelector<HTMLElement>(`[${name}="${CSS.escape(value)}"]`) : null;

/**
 * A new plan can take the focused control away, as when a pin moves its row to another list.
 * The focus then goes to its twin, else to its row, else to the open tab, and not back to the top.
 */
export function useKeptFocus(): void {
  const focused = document.hasFocus() ? document.activeElement : null;
  const rowId = focused?.closest('[data-id]')?.getAttribute('data-id');
  useLayoutEffect(() => {
    if (!focused || focused === document.body || document.activeElement !== document.body) return;
    const heir =
      withAttribute('aria-label', focused.getAttribute('aria-label')) ??
      withAttribute('data-id', rowId)?.querySelector<HTMLElement>('button, a') ??
      document.querySelector<HTMLElement>('[role="tab"][aria-selected="true"], [role="alert"] button');
    heir?.focus();
  });
}
