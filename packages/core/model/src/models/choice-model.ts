import { fingerprint, isEmpty, isList, isObject, isRecord, own } from '../json/json';
import type { ModelReader } from '../parse/model-reader';
import { ControlModel } from './control-model';
import {
  readRemoteOptions,
  readStaticOptions,
  type RemoteOptions,
  type StaticOption,
} from './options';

/**
 * What a choice holds: `one` option's value, a `list` of them, a `path` through nested options,
 * or, with the options as mere suggestions, any `text` or list of `texts`.
 */
export type ChoiceShape = 'one' | 'list' | 'path' | 'text' | 'texts';

/** Nested options, from a definition or from a server. */
export interface OptionTree {
  readonly value: unknown;
  readonly children?: readonly this[] | undefined;
}

/** A field with options. */
export class ChoiceModel extends ControlModel {
  /** The property by which object values are matched. Without it they must be equal throughout. */
  readonly compareKey: string | undefined;
  override readonly picked: boolean;
  /** @internal */ readonly options: readonly StaticOption[] = [];
  /** @internal */ readonly remote: RemoteOptions | undefined;
  private readonly indexes = new WeakMap<object, Map<string, OptionTree>>();

  constructor(
    read: ModelReader,
    readonly shape: ChoiceShape = 'one',
  ) {
    super(read);
    this.picked = shape !== 'text';
    this.compareKey = read.string('compareKey');
    if (isObject(read.any('options'))) this.remote = readRemoteOptions(read);
    else this.options = this.arrange(readStaticOptions(read, 'options'));
    if (this.closed && (read.any('options') ?? null) === null) {
      const remedy = 'Add "options": a list, or an object with "url" or "source".';
      const fault = 'The field has no options to choose from.';
      read.report('missing-property', read.pathOf('options'), fault, remedy, 'warning');
    }
  }

  /** Whether the value is a list. */
  get multiple(): boolean {
    return this.shape !== 'one' && this.shape !== 'text';
  }

  /** @internal Whether only what is offered may be chosen. */
  get closed(): boolean {
    return this.shape !== 'text' && this.shape !== 'texts';
  }

  override emptyValue(): unknown {
    return this.multiple ? [] : null;
  }

  override accepts(value: unknown): boolean {
    if (this.shape === 'text') return typeof value === 'string';
    if (this.shape === 'one') return !isList(value) || Boolean(this.find(this.options, value));
    return isList(value) && (this.closed || value.every((item) => typeof item === 'string'));
  }

  /** @internal Every step of a path needs a value, so there a heading gives way to its children. */
  arrange<T extends OptionTree>(options: readonly T[]): readonly T[] {
    if (this.shape !== 'path') return options;
    return options.flatMap((option) => {
      const children = option.children && this.arrange(option.children);
      return option.value === undefined ? (children ?? []) : [{ ...option, children }];
    });
  }

  /** @internal Text that is equal for values that mean the same option. */
  identify(value: unknown): string {
    const keyed = this.compareKey !== undefined && isRecord(value);
    return fingerprint(keyed ? { key: own(value, this.compareKey) } : value);
  }

  /** @internal The option with this value, at any depth. */
  find<T extends OptionTree>(options: readonly T[], value: unknown): T | undefined {
    let index = this.indexes.get(options);
    if (!index) {
      this.indexes.set(options, (index = new Map<string, OptionTree>()));
      const queue: OptionTree[] = [...options];
      for (const option of queue) {
        const key = this.identify(option.value);
        if (option.value !== undefined && !index.has(key)) index.set(key, option);
        for (const child of option.children ?? []) queue.push(child);
      }
    }
    return index.get(this.identify(value)) as T | undefined;
  }

  /** @internal The option for each part of a value, with gaps where none is offered. */
  match<T extends OptionTree>(options: readonly T[], value: unknown): (T | undefined)[] {
    if (isEmpty(value)) return [];
    const parts = this.multiple && isList(value) ? value : [value];
    if (this.shape !== 'path') return parts.map((part) => this.find(options, part));
    let level: readonly T[] = options;
    return parts.map((part) => {
      const key = this.identify(part);
      const option = level.find((candidate) => this.identify(candidate.value) === key);
      level = option?.children ?? [];
      return option;
    });
  }

  /** @internal Loaded options cannot be known here, so anything passes for them. */
  offers(value: unknown): boolean {
    return !this.closed || Boolean(this.remote) || this.match(this.options, value).every(Boolean);
  }
}
