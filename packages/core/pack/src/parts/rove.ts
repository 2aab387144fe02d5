/**
 * Moves focus along a row of siblings with the left and right arrows, Home and End, in the
 * direction of the text. Gives the element that now has focus, if the key was one of these.
 */
export function rove(event: KeyboardEvent, selector: string): HTMLElement | undefined {
  const from = event.currentTarget as HTMLElement;
  const all = [...from.parentElement!.querySelectorAll<HTMLElement>(selector)];
  const forward = from.matches(':dir(rtl)') ? -1 : 1;
  const at = all.indexOf(from);
  const moves = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 };
  if (!Object.hasOwn(moves, event.key)) return undefined;
  event.preventDefault();
  const target = all.at(moves[event.key as keyof typeof moves] % all.length);
  target?.focus();
  return target;
}
