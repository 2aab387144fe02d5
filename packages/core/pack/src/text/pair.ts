import { UnreadText, type TemporalModel } from '@formwright/core/model';
import { fromLocalDate, toLocalDate } from './date-format';
import { fromLocalTime, toLocalTime } from './time-format';

/** One half of a pair: ISO text, text that could not be read, or nothing. */
export type Half = string | UnreadText | null;

/** Joins the halves while they do not make a value, so that the field itself keeps them. */
const BETWEEN = ' … ';

function isHalf(model: TemporalModel, index: number, text: string): boolean {
  return (
    (model.type === 'datetime' && index === 1 ? toLocalTime(text) : toLocalDate(text)) !== null
  );
}

/** The two dates of a `date-range`, or the date and the time of a `datetime` on the user's clock. */
export function splitPair(model: TemporalModel, value: unknown): readonly [Half, Half] {
  let texts: unknown[] = value instanceof UnreadText ? value.text.split(BETWEEN) : [value].flat();
  if (typeof value === 'string' && model.type === 'datetime') {
    const moment = model.offset && model.accepts(value) ? new Date(value) : undefined;
    texts = moment
      ? [fromLocalDate(moment), fromLocalTime(moment)]
      : value.replace(/\.\d+$/, '').split('T');
  }
  const [first, second] = [0, 1].map((index): Half => {
    const text = String(texts[index] ?? '');
    if (!text) return null;
    return isHalf(model, index, text) ? text : new UnreadText(text);
  });
  return [first, second];
}

/** The reverse of `splitPair`. */
export function joinPair(model: TemporalModel, [first, second]: readonly [Half, Half]): unknown {
  if (!first && !second) return null;
  if (typeof first !== 'string' || typeof second !== 'string') {
    const texts = [first, second].map((half) =>
      half instanceof UnreadText ? half.text : (half ?? ''),
    );
    return new UnreadText(texts.join(BETWEEN));
  }
  if (model.type === 'date-range') return [first, second];
  const local = `${first}T${second}`;
  if (!model.offset) return local;
  const minutes = Math.round(-new Date(local).getTimezoneOffset());
  const zone = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
  return `${local}${minutes < 0 ? '-' : '+'}${zone}`;
}
