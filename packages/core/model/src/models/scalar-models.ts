import { truthy } from '../expression/operators';
import { isList, NONE } from '../json/json';
import type { ModelReader } from '../parse/model-reader';
import { dayNumber, instant, localZone, secondOfDay, splitZone } from '../validation/temporal';
import { ControlModel } from './control-model';

/** A field whose value is a string. */
export class TextModel extends ControlModel {
  /** The height of a `textarea`. */
  readonly rows: number | undefined;
  /** @internal */
  override readonly impliedRules: readonly string[];

  constructor(read: ModelReader) {
    super(read);
    this.rows = this.type === 'textarea' ? read.number('rows') : undefined;
    this.impliedRules = this.type === 'email' || this.type === 'url' ? [this.type] : NONE;
  }

  override accepts(value: unknown): boolean {
    return typeof value === 'string';
  }

  /** @internal */
  override fromComputed(result: unknown): unknown {
    return typeof result === 'number' ? String(result) : result;
  }
}

/** A field whose value is a number. */
export class NumberModel extends ControlModel {
  /** How far one step of a slider or an arrow key goes. It is not validated. */
  readonly step: number | undefined;
  override readonly typeMessage: string = this.type === 'integer' ? 'integer' : 'number';
  override readonly picked: boolean = this.type === 'slider' || this.type === 'rate';

  constructor(read: ModelReader) {
    super(read);
    this.step = read.number('step');
    if (this.step !== undefined && this.step <= 0) {
      read.problem('step', `"step" cannot be ${this.step}.`, 'Use a number above 0.');
    }
  }

  override accepts(value: unknown): boolean {
    return this.type === 'integer' ? Number.isInteger(value) : Number.isFinite(value);
  }
}

export class BooleanModel extends ControlModel {
  override readonly picked = true;

  override emptyValue(): unknown {
    return false;
  }

  override accepts(value: unknown): boolean {
    return typeof value === 'boolean';
  }

  override fromComputed(result: unknown): unknown {
    return truthy(result);
  }
}

/** Any JSON. Here `""` and `[]` are data in their own right, so they are not turned into `null`. */
export class JsonModel extends ControlModel {
  override readonly typeMessage: string = this.type === 'json' ? 'json' : 'type';

  override emptyValue(held?: unknown): unknown {
    return held ?? null;
  }
}

/** A `date`, `time`, `datetime` or `date-range`, held as ISO 8601 text. */
export class TemporalModel extends ControlModel {
  /** Whether a `datetime` or a `time` carries its zone, as `Z` or `+01:00`. */
  readonly offset: boolean;
  /** Whether an entered `datetime` or `time` always has seconds, as RFC 3339 demands. */
  readonly seconds: boolean;
  override readonly typeMessage: string = this.type === 'date-range' ? 'dateRange' : this.type;
  /** @internal */
  override readonly exampleBound: string;

  constructor(read: ModelReader) {
    super(read);
    const clock = this.type.endsWith('time');
    this.offset = clock && (read.boolean('offset') ?? false);
    this.seconds = clock && (read.boolean('seconds') ?? false);
    const time = this.type === 'datetime' ? `T09:30${this.offset ? 'Z' : ''}` : '';
    this.exampleBound = this.type === 'time' ? '"09:30"' : `"2030-12-31${time}"`;
  }

  override emptyValue(): unknown {
    return this.type === 'date-range' ? [] : null;
  }

  override accepts(value: unknown): boolean {
    const positions = this.positions(value);
    if (this.type !== 'date-range') return !isList(value) && Number.isFinite(positions[0]);
    return positions.length === 2 && positions[0] <= positions[1];
  }

  /** A time of day has no date to convert its zone by, so it is shown as it is. */
  override shownValue(value: unknown): unknown {
    if (this.type !== 'time' || !(this.offset || this.seconds) || !this.accepts(value))
      return value;
    return splitZone(value as string)[0].replace(/(?<=^.{5}):00(\.0*)?$|\.\d+$/, '');
  }

  /** @internal */
  override fromInput(value: unknown, held: unknown): unknown {
    if (typeof value !== 'string' || !/(^|T)\d\d:\d\d/.test(value)) return value;
    const [clock, given] = splitZone(value);
    const zoned = this.type === 'time' && this.offset;
    const zone = given || (zoned ? splitZone(String(held))[1] || localZone() : '');
    return clock + (this.seconds && /(^|T)\d\d:\d\d$/.test(clock) ? ':00' : '') + zone;
  }

  /** @internal */
  override positions(value: unknown): readonly number[] {
    return (isList(value) ? value : [value]).map((text) => {
      if (typeof text !== 'string') return NaN;
      if (this.type === 'time') return secondOfDay(this.offset ? splitZone(text)[0] : text);
      return this.type === 'datetime' ? instant(text, this.offset) : dayNumber(text);
    });
  }
}
