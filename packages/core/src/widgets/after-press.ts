/** How long to wait for the mouse button, whose release a native popup can swallow. */
const LONGEST_PRESS = 1000;

/**
 * Runs now, or when the mouse button comes up. A press takes focus from a field; if that field's
 * error appeared at once, what is being clicked would move from under the pointer.
 */
export function afterPress(page: Document, work: () => void): void {
  if (!page.documentElement.matches(':active')) return work();
  const finish = (): void => {
    clearTimeout(timer);
    page.removeEventListener('pointerup', finish, true);
    work();
  };
  const timer = setTimeout(finish, LONGEST_PRESS);
  page.addEventListener('pointerup', finish, true);
}
