import { truthy } from '../expression/operators';
import { isList } from '../json/json';
import type { ModelReader } from '../parse/model-reader';
import { dayNumber, instant, secondOfDay } from '../validation/temporal';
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
    this.impliedRules = this.type === 'email' || this.type === 'url' ? [this.type] : [];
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
  /** Whether a `datetime` carries its zone, as `Z` or `+01:00`. */
  readonly offset: boolean;
  override readonly typeMessage: string = this.type === 'date-range' ? 'dateRange' : this.type;
  /** @internal */
  override readonly exampleBound: string;

  constructor(read: ModelReader) {
    super(read);
    this.offset = this.type === 'datetime' && (read.boolean('offset') ?? false);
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

  /** @internal */
  override positions(value: unknown): readonly number[] {
    return (isList(value) ? value : [value]).map((text) => {
      if (typeof text !== 'string') return NaN;
      if (this.type === 'time') return secondOfDay(text);
      return this.type === 'datetime' ? instant(text, this.offset) : dayNumber(text);
    });
  }
}
