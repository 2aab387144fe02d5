/** The ends of a slider or a row of stars, and the distance between its values. */
export interface Scale {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** Whether values grow to the left. */
  readonly reversed: boolean;
}

/**
 * The value that a key leads to, if it is one of a slider's keys. The kit's own handlers never
 * see the event: its stars cancel Tab, and its slider adds up rounding errors.
 */
export function slide(
  event: KeyboardEvent,
  from: number,
  { min, max, step, reversed }: Scale,
): number | undefined {
  if (event.key !== 'Escape') event.stopPropagation();
  const right = (event.target as Element).matches(':dir(rtl)') === reversed ? 1 : -1;
  const steps = {
    ArrowRight: right,
    ArrowLeft: -right,
    ArrowUp: 1,
    ArrowDown: -1,
    PageUp: 10,
    PageDown: -10,
    Home: -Infinity,
    End: Infinity,
  }[event.key];
  if (steps === undefined) return undefined;
  event.preventDefault();
  return Number(Math.min(max, Math.max(min, from + steps * step)).toFixed(10));
}
