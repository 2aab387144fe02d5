import { copyValue, ValueLimitError } from '../json/copy-value';
import { isEmpty, isRecord, NONE, sameValue } from '../json/json';
import { LIMITS } from '../limits';
import type { FieldModel } from '../models/field-model';
import type { Fault } from '../validation/fault';
import type { FieldState, Load } from './field-state';
import { ParentState } from './parent-state';
import type { Cycle } from './read-field';
import type { Memo } from './reactivity';

/** Stands for a supplied value of the right kind, whose content is in the children. */
const CONTENT = Symbol('content');

/** A container that a supplied document lacks stays `missing` until an edit, despite its defaults. */
type Hollow = 'missing' | 'left out' | 'kept';

const isBare = (value: unknown): boolean =>
  isEmpty(value) || (isRecord(value) && !Object.keys(value).length);

/** A field whose value is built from the fields inside: a group, array, map or variant. */
export abstract class ContainerState<M extends FieldModel = FieldModel> extends ParentState<M> {
  /** What was supplied, if it was missing, empty or of the wrong kind, until the first edit. */
  private readonly supplied = this.env.cell<unknown>(undefined);
  private startedOpen = false;
  /** In a document: what stands for the container while nothing is in it. */
  private readonly hollow = this.inDocument() ? this.env.cell<Hollow>('left out') : undefined;
  private valueMemo?: Memo<unknown>;
  private rawMemo?: Memo<unknown>;
  private seenMemo?: Memo<unknown>;

  /** Whether this is a recursive ref that has not been opened. It has no children until then. */
  closed(): boolean {
    return this.base.deferred && !this.engaged();
  }

  /** Whether this is a recursive ref, which the user can `open` and `close`. */
  get onDemand(): boolean {
    return this.base.deferred;
  }

  /** Expands a recursive ref, with its defaults. */
  open(): void {
    if (this.closed()) this.edit(() => this.engage());
  }

  /** Discards the content of a recursive ref. */
  close(): void {
    this.edit(() => this.load(undefined, { defaults: true, within: [this.base] }));
  }

  override value(): unknown {
    // A wide group is built again only if an entry has changed, so comparing it would be wasted.
    this.valueMemo ??= this.env.memo(() => this.output(false), {
      equal: this.wide ? undefined : sameValue,
    });
    return this.valueMemo();
  }

  override rawValue(): unknown {
    return (this.rawMemo ??= this.env.memo(() => this.output(true)))();
  }

  override dirty(): boolean {
    return super.dirty() || (this.base.deferred && this.engaged() !== this.startedOpen);
  }

  /** @internal */
  override seen(cycle: Cycle): unknown {
    if (cycle !== undefined && cycle === this.base.valueCycle) return this.see(cycle);
    return (this.seenMemo ??= this.env.memo(() => this.see(undefined), { equal: sameValue }))();
  }

  /** @internal */
  override absent(cycle?: Cycle): boolean {
    return this.closed() && !this.foreign();
  }

  /** @internal */
  override unfilled(): boolean {
    return this.absent() || this.foreign();
  }

  /** @internal */
  override shows(child: FieldState): boolean {
    return !this.closed();
  }

  /** @internal */
  override shapeFaults(): readonly Fault[] {
    return this.foreign() && this.setting('typeChecks') ? [{ type: 'type', owner: this }] : NONE;
  }

  /** @internal */
  override engage(): void {
    this.supplied.set(CONTENT);
  }

  /** @internal */
  override load(value: unknown, how: Load): void {
    super.load(value, how);
    const [given, inner] = this.withDefault(value, how);
    const fits = this.fits(given);
    if (fits && this.depth() > LIMITS.nesting) {
      throw new ValueLimitError(this.path(), LIMITS.nesting, 'levels');
    }
    this.supplied.set(fits ? CONTENT : given);
    if (how.baseline) this.startedOpen = fits;
    // A supplied null is an answer, which no default further in may overwrite.
    let defaults = inner.defaults && (fits || given === undefined);
    if (this.hollow) {
      const missing = given === undefined && !how.defaults;
      this.hollow.set(missing ? 'missing' : fits && isBare(given) ? 'kept' : 'left out');
      // Defaults are for what is new. In what was supplied they would change the document.
      defaults = !this.env.server && (missing || (defaults && value === undefined));
    }
    this.fill(fits ? given : undefined, { ...inner, defaults });
  }

  /** @internal */
  protected get wide(): boolean {
    return false;
  }

  /** @internal Whether content has been supplied or entered. */
  protected engaged(): boolean {
    return this.supplied() === CONTENT;
  }

  /** @internal Whether the supplied value is of the wrong kind. It is kept until an edit. */
  protected foreign(): boolean {
    return !this.engaged() && !isEmpty(this.supplied());
  }

  private output(raw: boolean): unknown {
    const supplied = this.engaged() ? undefined : this.supplied();
    if (this.setting('empty') === 'exact') return this.exactOutput(raw, supplied);
    const keep = this.setting('empty') === 'keep';
    if (this.foreign() || (keep && supplied === null)) return supplied;
    if (this.absent() && !(this.engaged() && (raw || keep)))
      return raw || keep ? supplied : undefined;
    const content = this.compose(raw);
    if (keep && isBare(content) && !this.engaged()) return supplied;
    return isEmpty(content) && !raw && this.setting('empty') === 'omit' ? undefined : content;
  }

  private exactOutput(raw: boolean, supplied: unknown): unknown {
    if (supplied !== undefined || this.absent()) return supplied;
    const hollow = this.hollow?.();
    if (hollow === 'missing' && !this.engaged()) return undefined;
    const content = this.compose(raw);
    const stays = hollow === 'kept' || this.base.key === undefined || this.required();
    return isBare(content) && !stays && this.base.kind !== 'variant' ? undefined : content;
  }

  private withDefault(value: unknown, how: Load): [unknown, Load] {
    const preset = this.model.default;
    const usable = how.defaults && preset !== undefined && !how.within?.includes(this.base);
    const merges =
      this.base.kind === 'group' && !this.hollow && isRecord(value) && isRecord(preset);
    if (value === undefined && !how.defaults) return [this.missingValue(how), how];
    if (!usable || (value !== undefined && !merges)) return [value, how];
    const within = [...(how.within ?? []), this.base];
    return [merges ? { ...preset, ...value } : copyValue(preset), { ...how, within }];
  }

  private depth(): number {
    let depth = 0;
    for (let outer = this.parent; outer; outer = outer.parent) {
      if (outer.base.kind !== 'layout' && outer.base.kind !== 'variant') depth++;
    }
    return depth;
  }

  /** @internal Whether a value is of the kind that this container holds. */
  protected abstract fits(value: unknown): boolean;
  /** @internal Hands the parts of a value that `fits`, or nothing, to the children. */
  protected abstract fill(value: unknown, how: Load): void;
  /** @internal */
  protected abstract compose(raw: boolean): unknown;
  /** @internal */
  protected abstract see(cycle: Cycle): unknown;
}
