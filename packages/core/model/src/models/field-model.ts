import type { Expression } from '../expression/expression';
import type { Text } from '../expression/template';
import { NONE, type JsonObject, type Path } from '../json/json';
import type { Aspect } from '../parse/dependency-graph';
import type { ModelReader } from '../parse/model-reader';
import { quote } from '../parse/problem';
import {
  readClasses,
  readEvents,
  readProps,
  readSpan,
  readWrappers,
  type EventActions,
  type PartClasses,
  type Span,
} from './presentation';
import { IN_MESSAGE, readRules, type Rule } from './rules';
import { readSettings, type FieldSettings } from './settings';

/** How a field takes part in the value. */
export type FieldKind = 'control' | 'group' | 'array' | 'map' | 'variant' | 'layout' | 'static';

/**
 * What a definition says about one field. Models are immutable and shared by every form made
 * from the definition. A custom type extends one of the subclasses, usually `ControlModel`.
 */
export abstract class FieldModel {
  abstract readonly kind: FieldKind;
  readonly type: string;
  /** The JSON that the model was read from. */
  readonly json: JsonObject;
  /** Where that JSON is in the definition. */
  readonly path: Path;
  readonly widget: string | undefined;
  /** The names of the wrappers around the widget, outermost first. */
  readonly wrappers: readonly string[];
  readonly label: Text | undefined;
  readonly hint: Text | undefined;
  readonly help: Text | undefined;
  readonly span: Span;
  readonly classes: PartClasses;
  /** Inputs for the kit's component, by pack. */
  readonly props: Readonly<Record<string, JsonObject>>;
  readonly on: EventActions;
  /** The fields, item or cases. They are filled in after the constructor has run. */
  readonly children: readonly FieldModel[] = NONE;
  /** Whether this stands in for a type that is not registered. */
  readonly unknownType: boolean = false;

  /** @internal */ readonly visible: boolean | Expression;
  /** @internal */ readonly disabled: boolean | Expression;
  /** @internal */ readonly readonly: boolean | Expression;
  /** @internal */ readonly computed: Expression | undefined;
  /** @internal */ readonly settings: Partial<FieldSettings>;
  /** @internal Rules that come with the type, such as `email`. */
  readonly impliedRules: readonly string[] = NONE;
  /** @internal */ readonly exampleBound: string = '10';
  /** @internal The property in which a variant records its case. */
  readonly tagName: string | undefined;

  // The parser sets what follows, as it depends on the subclass or on the whole definition.
  /** @internal */ default: unknown;
  /** @internal */ pointer: readonly string[] | undefined;
  /** @internal */ rules: readonly Rule[] = NONE;
  /** @internal */ messages: Readonly<Record<string, Text>> | undefined;
  /** @internal */ expressions: readonly Expression[] = NONE;
  /** @internal */ modes: Map<string, FieldModel> | undefined;
  /** @internal Whether the field holds what the group around it has no other field for. */
  rest = false;
  /** @internal */ viaRef = false;
  /** @internal A ref that leads back to itself. */
  recursive = false;
  /** @internal A recursive ref that is not a row, and so expands only when it is filled in. */
  deferred = false;
  /** @internal The cycle that the field's `visible` and `disabled` are part of. */
  ruleCycle: number | undefined;
  /** @internal The cycle that the field's `computed` is part of. */
  valueCycle: number | undefined;
  private dataKey: string | undefined;

  constructor(read: ModelReader) {
    this.type = read.string('type') ?? 'form';
    this.json = read.json;
    this.path = read.layers[0].path;
    this.widget = read.string('widget');
    this.wrappers = readWrappers(read);
    this.label = read.text('label');
    this.hint = read.text('hint');
    this.help = read.text('help');
    this.span = readSpan(read);
    this.classes = readClasses(read);
    this.props = readProps(read);
    this.on = readEvents(read);
    this.visible = read.condition('visible') ?? true;
    this.disabled = read.condition('disabled') ?? false;
    this.readonly = read.condition('readonly') ?? false;
    this.settings = readSettings(read);
    read.any('meta');
    read.any('modes');
  }

  /** The property that holds the field's value. Rows, cases and layout have none. */
  get key(): string | undefined {
    return this.dataKey;
  }

  /** The `value` of the field's unconditional rule of this type, such as `min` or `maxItems`. */
  limit(type: string): unknown {
    return this.rules.find((rule) => rule.type === type && rule.when === undefined)?.value;
  }

  /** @internal */
  get holdsData(): boolean {
    return this.kind !== 'layout' && this.kind !== 'static';
  }

  /** @internal Places a value on a number line, for `min` and `max`. */
  positions(value: unknown): readonly number[] {
    return typeof value === 'number' ? [value] : NONE;
  }

  /** @internal */
  inMode(mode: string | undefined): this {
    return (mode !== undefined && (this.modes?.get(mode) as this | undefined)) || this;
  }

  /** @internal The field without a mode, and in each of its modes. */
  variants(): readonly FieldModel[] {
    return this.modes ? [this, ...this.modes.values()] : [this];
  }

  /** @internal */
  expressionsFor(aspect: Aspect): Expression[] {
    const candidates = {
      rule: () => [this.visible, this.disabled],
      value: () => [this.computed],
      blank: () => [],
      faults: () =>
        this.rules.flatMap((rule) => [rule.when, rule.test, ...Object.values(rule.params ?? {})]),
    }[aspect]();
    return candidates.filter((candidate) => typeof candidate === 'object');
  }

  /** @internal Runs after the constructors, when the subclass's own members exist. */
  complete(read: ModelReader): void {
    const { position } = read.site;
    const key = read.string('key');
    this.viaRef = read.layers.some((layer) => layer.json['type'] === 'ref');
    this.expressions = read.site.expressions;
    if (!this.holdsData) {
      if (position !== 'item') return;
      const remedy = 'Use a "group" and put it inside.';
      return read.problem(
        'type',
        `A ${this.type} holds no value, so it cannot stand here.`,
        remedy,
      );
    }
    if (this.kind !== 'control' && this.kind !== 'group') {
      this.rest = (read.boolean('rest') ?? false) && position === 'member';
    }
    if (position === 'member' && !this.rest) {
      read.require('key', 'Add "key": the name of the property that holds its value.');
      this.dataKey = key;
    }
    this.default = read.any('default');
    this.pointer = readPointer(read);
    this.rules = readRules(read, this);
    this.messages = read.record('messages', (texts, type) => texts.text(type, IN_MESSAGE));
  }

  /** @internal Runs once every model of the definition has its children. */
  link(read: ModelReader): void {
    if (this.computed && this.default !== undefined) {
      const fault = 'A computed field never shows its "default".';
      read.report('invalid-property', read.pathOf('default'), fault, 'Remove it.', 'warning');
    }
  }

  toJSON(): JsonObject {
    return this.json;
  }
}

function readPointer(read: ModelReader): string[] | undefined {
  const pointer = read.string('pointer');
  if (pointer === undefined) return undefined;
  if (!/^(\/|$)/.test(pointer) || /~(?![01])/.test(pointer)) {
    const remedy = 'Start it with "/", and write "~" as "~0", as in "/address/city".';
    return read.problem('pointer', `${quote(pointer)} is not a JSON Pointer.`, remedy);
  }
  const steps = pointer.split('/').slice(1);
  return steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}
