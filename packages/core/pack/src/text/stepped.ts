import type { NumberModel } from '@formwright/core/model';

function decimals(number: number): number {
  const [digits, exponent] = number.toExponential().split('e');
  return (digits.split('.')[1]?.length ?? 0) - Number(exponent);
}

/** One step up (1) or down (-1) within the bounds. It adds by decimal digits: 0.2 and 0.1 make 0.3. */
export function stepped(model: NumberModel, number: number, way: number): number {
  const step = model.step ?? 1;
  const places = Math.min(100, Math.max(0, decimals(number), decimals(step)));
  const next = Number((number + way * step).toFixed(places));
  const [min, max] = [model.limit('min') ?? -Infinity, model.limit('max') ?? Infinity];
  // Adding zero turns -0, which JSON cannot hold, into 0.
  return Math.min(Math.max(next, Number(min)), Number(max)) + 0;
}
