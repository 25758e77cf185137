const withAttribute = (name: string, value: string | null | undefined) =>
  value ? document.querySelector<HTMLElement>(`[${name}="${CSS.escape(value)}"]`) : null;

/**
 * A new plan can take the focused control away, as when a pin moves its row to another list.
 * The focus then goes to its twin, else to its row, else to the open tab, and not back to the top.
 */
export function keepFocus(): void {
  let last: { control: HTMLElement; rowId?: string } | undefined;
  let isByKeyboard = false;
  document.addEventListener('keydown', () => (isByKeyboard = true));
  document.addEventListener('pointerdown', ({ target }) => {
    isByKeyboard = false;
    if (!last?.control.contains(target as Node)) last = undefined;
  });
  document.addEventListener('focusin', ({ target }) => {
    const control = target as HTMLElement;
    last = { control, rowId: control.closest<HTMLElement>('[data-id]')?.dataset.id };
  });
  new MutationObserver(() => {
    if (!last || !document.hasFocus() || document.activeElement !== document.body) return;
    const { control, rowId } = last;
    const heir = control.isConnected
      ? control
      : (withAttribute('aria-label', control.getAttribute('aria-label')) ??
        withAttribute('data-id', rowId)?.querySelector<HTMLElement>('button, a') ??
        document.querySelector<HTMLElement>('[role="tab"][aria-selected="true"], [role="alert"] button'));
    // After a click on a button that went away, the page should not jump.
    heir?.focus({ preventScroll: !isByKeyboard && control.tagName === 'BUTTON' });
  }).observe(document.body, { childList: true, subtree: true });
}
