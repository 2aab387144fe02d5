import {
  ImportError,
  isObject,
  Layers,
  objectAt,
  pointerSteps,
  SourceObject,
  type Json,
} from '../../dialect';

const MOST_PROPERTIES = 50_000;
const DEEPEST = 64;
const NOT_INHERITED =
  /^(widget|visibleIf|hidden|optional|optionalHelp|order|end|i18n|descriptionI18n|acl)$/;

/** Settings that ask for no more than happens anyway. */
export const UI_DEFAULTS = { spanLabel: 5, spanControl: 19, removable: true, size: 'default' };

/** A property's `ui`, over that of the properties around it. */
class Ui extends Layers {
  constructor(
    readonly own: readonly SourceObject[],
    private readonly outer?: Ui,
  ) {
    super(own);
  }

  override holder(name: string): SourceObject | undefined {
    return super.holder(name) ?? (NOT_INHERITED.test(name) ? undefined : this.outer?.holder(name));
  }
}

function inlineUi(schema: Layers): SourceObject[] {
  const holder = schema.holder('ui');
  if (!holder) return [];
  const widget = holder.get('ui');
  return typeof widget === 'string'
    ? [new SourceObject({ widget }, [...holder.path, 'ui'], holder.notes)]
    : objectAt(holder, 'ui');
}

/** One schema of the form, with its `$ref` followed and its UI settings gathered. */
export class Property {
  readonly schema: Layers;
  readonly ui: Ui;
  /** The field that each property of the form has become. */
  readonly converted: Map<Property, Json>;
  /** The date whose range this property ends. */
  rangeStart: Property | undefined;
  private readonly ancestry: readonly Property[];
  private readonly tally: { properties: number };

  private constructor(
    readonly key: string,
    schemas: readonly SourceObject[],
    /** This property's part of the separate UI object. */
    private readonly apart: readonly SourceObject[],
    readonly parent?: Property,
  ) {
    this.schema = new Layers(schemas);
    const forAll = apart.flatMap((it) => objectAt(it, '*'));
    this.ui = new Ui([...apart, ...forAll, ...inlineUi(this.schema)], parent?.ui);
    this.converted = parent?.converted ?? new Map<Property, Json>();
    this.ancestry = [...(parent?.ancestry ?? []), this];
    this.tally = parent?.tally ?? { properties: 0 };
    if (++this.tally.properties > MOST_PROPERTIES || this.ancestry.length > DEEPEST) {
      const limits = `${MOST_PROPERTIES} fields, nested ${DEEPEST} deep`;
      throw new ImportError(`The form cannot be imported. The limit is ${limits}.`);
    }
    for (const name of ['type', 'definitions', '$schema', '$id', '$comment']) this.schema.get(name);
  }

  static root(schema: SourceObject, ui: unknown): Property {
    return new Property('', [schema], objectAt(new SourceObject({ ui }, [], schema.notes), 'ui'));
  }

  get source(): SourceObject {
    return this.schema.sources[0];
  }

  /** The objects that belong to this property alone. */
  get own(): SourceObject[] {
    return [...this.ui.own, ...this.schema.sources];
  }

  get type(): string {
    const type = [this.schema.get('type')].flat().find((it) => it !== 'null');
    if (typeof type === 'string') return type;
    if (this.schema.get('properties')) return 'object';
    return this.schema.get('items') ? 'array' : 'string';
  }

  get numeric(): boolean {
    return this.type === 'number' || this.type === 'integer';
  }

  /** The schema under `name` in `holder`, or none if it cannot be used. */
  child(holder: SourceObject, name: string): Property[] {
    const schemas = objectAt(holder, name);
    if (holder.json[name] === null) holder.note(name, 'This is not a schema.', 'Remove it.');
    for (let last = schemas.at(0); last?.get('$ref') !== undefined; schemas.push(last)) {
      last = this.target(last, schemas);
      if (!last) return [];
    }
    const apart = this.apart.flatMap((it) => objectAt(it, `$${name}`));
    return schemas.length ? [new Property(name, schemas, apart, this)] : [];
  }

  private target(from: SourceObject, chain: readonly SourceObject[]): SourceObject | undefined {
    const ref = from.get('$ref');
    const root = this.ancestry[0].source;
    const steps =
      typeof ref === 'string' && ref.startsWith('#/definitions/') ? pointerSteps(ref) : [];
    const json = steps.reduce<unknown>(
      (at, step) => (isObject(at) && Object.hasOwn(at, step) ? at[step] : undefined),
      root.json,
    );
    if (!steps.length || !isObject(json)) {
      const what = 'This "$ref" leads to no definition, so the field was left out.';
      return from.note('$ref', what, 'Point it into "#/definitions/".');
    }
    const open = [...chain, ...this.ancestry.flatMap((it) => it.schema.sources)];
    if (chain.length > DEEPEST || open.some((it) => it.json === json)) {
      const what = 'This "$ref" never ends, which delon cannot draw. The field was left out.';
      return from.note('$ref', what, 'Use a field of type "ref" for recursion.');
    }
    return new SourceObject(json, [...root.path, ...steps], from.notes);
  }
}
