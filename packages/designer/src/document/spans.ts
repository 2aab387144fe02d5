import type { JsonObject } from '@formwright/core/model';
import { isObject, setIn } from './json';

const WIDTHS = { xl: 1200, lg: 960, md: 720, sm: 480, xs: 0 };

export type Breakpoint = keyof typeof WIDTHS;

const WIDEST_FIRST = Object.keys(WIDTHS) as Breakpoint[];

export function breakpointAt(pixels: number): Breakpoint {
  return WIDEST_FIRST.find((name) => pixels >= WIDTHS[name]) ?? 'xs';
}

/** The entry of a span by breakpoint that is in force. */
function inForce(span: JsonObject, at: Breakpoint): Breakpoint | undefined {
  return WIDEST_FIRST.slice(WIDEST_FIRST.indexOf(at)).find((name) => span[name]);
}

export function columnsOf({ span }: JsonObject, at: Breakpoint): number {
  const columns = isObject(span) ? span[inForce(span, at) ?? at] : span;
  return typeof columns === 'number' ? columns : 12;
}

/** A span by breakpoint keeps its other entries. */
export function withColumns(json: JsonObject, wish: number, at: Breakpoint): JsonObject {
  const columns = Math.max(1, Math.min(12, wish));
  const { span, type } = json;
  if (isObject(span)) return setIn(json, ['span', inForce(span, at) ?? at], columns);
  // A ref without a span would take that of its target.
  return setIn(json, ['span'], columns === 12 && type !== 'ref' ? undefined : columns);
}
