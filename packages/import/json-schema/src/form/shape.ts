import { isObject, type Json } from '../../../dialect';
import { passes } from '../judge/passes';
import { judging, listed, named, words, type Schema } from '../schema/keywords';
import { DEFINED, type NormalSchema } from '../schema/normalise';

export type Branches = readonly Schema[];

export interface Option {
  readonly value: unknown;
  readonly label?: unknown;
}

/** The keywords that give away the type of a schema which declares none. */
const TELLTALES = {
  object: words(`properties patternProperties additionalProperties required dependentRequired
    dependentSchemas propertyNames minProperties maxProperties`),
  array: words('items prefixItems contains minItems maxItems uniqueItems'),
  string: words('pattern format x-format minLength maxLength'),
  number: words('minimum maximum exclusiveMinimum exclusiveMaximum multipleOf'),
};
const STRUCTURE = words(
  'type const enum properties patternProperties additionalProperties items prefixItems',
);

/** All the schemas that apply to one value together, with `$ref` and `allOf` unfolded. */
export class Shape {
  /** Outermost first, so that a reference's own title comes before that of its target. */
  readonly parts: readonly Json[];
  /** The name of the first definition on the way. */
  readonly name: string | undefined;
  private never = false;
  private declared?: ReadonlyMap<string, Schema[]>;

  /** @param settled The `oneOf` and `anyOf` lists of which a branch is among `schemas` already. */
  constructor(
    readonly whole: NormalSchema,
    readonly schemas: readonly Schema[],
    readonly settled: readonly Branches[] = [],
  ) {
    const parts = new Set<Json>();
    const unfold = (schema: Schema): void => {
      this.never ||= schema === false;
      if (!isObject(schema) || parts.has(schema)) return;
      parts.add(schema);
      if ('$ref' in schema) unfold(whole.targets[schema['$ref'] as string]);
      listed(schema, 'allOf').forEach(unfold);
    };
    schemas.forEach(unfold);
    this.parts = [...parts];
    this.name = (this.first('$ref') as string | undefined)?.slice(DEFINED.length);
  }

  /** This shape narrowed by a schema, which may be the chosen one of `branches`. */
  and(schema: Schema, branches?: Branches): Shape {
    return new Shape(
      this.whole,
      [schema, ...this.schemas],
      branches ? [...this.settled, branches] : this.settled,
    );
  }

  of(...schemas: Schema[]): Shape {
    return new Shape(this.whole, schemas);
  }

  all<T = unknown>(keyword: string): T[] {
    return this.parts.filter((part) => keyword in part).map((part) => part[keyword] as T);
  }

  first(keyword: string): unknown {
    return this.all(keyword)[0];
  }

  admits(value: unknown): boolean {
    try {
      return passes(this.whole, { allOf: this.schemas }, value);
    } catch {
      // A schema that refers to itself without end.
      return false;
    }
  }

  impossible(): boolean {
    return this.never || this.declaredTypes()?.length === 0 || this.options()?.length === 0;
  }

  /** The types that a value may have besides `null`; none if nothing tells. */
  types(): string[] {
    const declared = this.declaredTypes()?.filter((type) => type !== 'null');
    if (declared)
      return declared.filter((type) => type !== 'integer' || !declared.includes('number'));
    const told = Object.entries(TELLTALES).filter(([, keywords]) =>
      keywords.some((it) => this.all(it).length),
    );
    if (told.length) return told.map(([type]) => type);
    const branches = ['then', 'else'].flatMap((keyword) => this.all<Schema>(keyword));
    return branches.some((it) => this.of(it).properties().size) ? ['object'] : [];
  }

  onlyNull(): boolean {
    return (
      this.declaredTypes()?.join() === 'null' ||
      (this.options()?.every(({ value }) => value === null) ?? false)
    );
  }

  /** The only values that pass, if `enum` or `const` lists them. */
  options(): Option[] | undefined {
    const part = this.parts.find((it) => 'const' in it) ?? this.parts.find((it) => 'enum' in it);
    if (!part) return undefined;
    const values = 'const' in part ? [part['const']] : (part['enum'] as unknown[]);
    const names = words('enumNames x-enumNames x-enum-varnames ui:enumNames')
      .map((it) => part[it])
      .find(Array.isArray);
    return values
      .map((value, index) => ({ value, label: names?.[index] as unknown }))
      .filter(({ value }) => this.admits(value));
  }

  properties(): ReadonlyMap<string, Schema[]> {
    if (this.declared) return this.declared;
    const all = new Map<string, Schema[]>();
    // A schema that extends another has its own properties after the inherited ones.
    const inheritedFirst = [...this.parts].sort(
      (a, b) => Number(inherits(a)) - Number(inherits(b)),
    );
    for (const part of inheritedFirst)
      for (const [key] of named(part, 'properties')) all.set(key, []);
    for (const part of this.parts)
      for (const [key, it] of named(part, 'properties')) all.get(key)!.push(it);
    return (this.declared = all);
  }

  required(): string[] {
    return this.all<string[]>('required').flat();
  }

  /** The unsettled `oneOf` and `anyOf` lists that call for different fields, not just different rules. */
  alternatives(): { readonly branches: Branches; readonly exclusive: boolean }[] {
    return ['oneOf', 'anyOf']
      .flatMap((keyword) =>
        this.all<Branches>(keyword).map((branches) => ({
          branches,
          exclusive: keyword === 'oneOf',
        })),
      )
      .filter(
        ({ branches }) =>
          !this.settled.includes(branches) && branches.some((it) => this.of(it).structured()),
      );
  }

  /** The parts that decide which fields there are. */
  essentials(): Json[] {
    return this.parts.filter((part) =>
      judging(part).some((keyword) => keyword !== '$ref' && keyword !== 'allOf'),
    );
  }

  private structured(): boolean {
    return [...STRUCTURE, 'oneOf', 'anyOf'].some((keyword) => this.all(keyword).length);
  }

  private declaredTypes(): string[] | undefined {
    const lists = this.all<string | string[]>('type').map((type) => [type].flat());
    const allows = (list: string[], type: string): boolean =>
      list.includes(type) || (type === 'integer' && list.includes('number'));
    return lists.length
      ? [...new Set(lists.flat())].filter((type) => lists.every((list) => allows(list, type)))
      : undefined;
  }
}

function inherits(part: Json): boolean {
  return 'allOf' in part || '$ref' in part;
}
