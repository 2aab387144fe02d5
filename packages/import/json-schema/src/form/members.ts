import { isObject } from '../../../dialect';
import { named, type Schema } from '../schema/keywords';
import { all, ALWAYS, conditionOf, not, remembered, UNKNOWN, type Condition } from './conditions';
import type { Branches, Shape } from './shape';

/** A schema that applies to a value only under a condition. */
export interface Clause {
  readonly when: Condition;
  readonly schema: Schema;
}

/** What the schemas of an object say about one of its keys. */
export interface Member {
  readonly always: Schema[];
  readonly clauses: Clause[];
  readonly requiredWhen: Condition[];
}

const always: Condition = () => ALWAYS;

/** Gathers the keys of an object from its properties, conditions, dependencies and alternatives. */
export class Members {
  readonly byKey = new Map<string, Member>();
  /** Alternatives that no property decides between, so that the user has to. */
  choice: Branches | undefined;
  private readonly open = new Set<object>();

  constructor(
    private readonly object: Shape,
    fromOutside: readonly Clause[],
  ) {
    for (const [key, schemas] of object.properties()) this.member(key).always.push(...schemas);
    this.add(object, always, object);
    for (const { when, schema } of fromOutside) this.clause(schema, when, object);
  }

  /** @param known All that is known of the object here, which conditions are read against. */
  private add(shape: Shape, when: Condition, known: Shape): void {
    const under = (condition: Condition): Condition =>
      remembered((from) => all([when(from), condition(from)]));
    const holds = (schema: Schema): Condition => conditionOf(known, schema);
    const require = (keys: readonly string[], condition: Condition): void =>
      keys.forEach((key) => this.member(key).requiredWhen.push(condition));

    require(shape.required(), when);
    for (const part of shape.parts) {
      if ('if' in part) {
        const condition = holds(part['if'] as Schema);
        this.clause(part['then'], under(condition), known);
        this.clause(
          part['else'],
          under((from) => not(condition(from))),
          known,
        );
      }
      for (const [key, keys] of named<string[]>(part, 'dependentRequired'))
        require(keys, under(holds({ required: [key] })));
      for (const [key, it] of named(part, 'dependentSchemas'))
        this.clause(it, under(holds({ required: [key] })), known);
    }
    for (const { branches, exclusive } of shape.alternatives()) {
      const tag = tagOf(known, branches);
      if (
        tag === undefined &&
        exclusive &&
        when === always &&
        !this.choice &&
        this.differ(branches)
      ) {
        this.choice = branches;
        continue;
      }
      for (const branch of branches) {
        const values = tag !== undefined && valuesOf(shape, branch, tag);
        const selected =
          values && holds({ required: [tag], properties: { [tag]: { enum: values } } });
        this.clause(branch, under(selected || (() => UNKNOWN)), known);
      }
    }
  }

  private clause(schema: unknown, when: Condition, known: Shape): void {
    if (!isObject(schema) || this.open.has(schema)) return;
    const shape = this.object.of(schema);
    this.open.add(schema);
    for (const [key, schemas] of shape.properties()) {
      for (const it of schemas.length > 1 ? [{ allOf: schemas }] : schemas)
        this.member(key).clauses.push({ when, schema: it });
    }
    this.add(shape, when, known.and(schema));
    this.open.delete(schema);
  }

  private differ(branches: Branches): boolean {
    const declared = this.object.properties();
    const adds = (branch: Schema): boolean =>
      [...this.object.of(branch).properties().keys()].some((key) => !declared.has(key));
    return branches.filter(adds).length > 1;
  }

  private member(key: string): Member {
    if (!this.byKey.has(key)) this.byKey.set(key, { always: [], clauses: [], requiredWhen: [] });
    return this.byKey.get(key)!;
  }
}

function valuesOf(shape: Shape, branch: Schema, key: string): unknown[] | undefined {
  const schemas = shape.of(branch).properties().get(key) ?? [];
  return shape
    .of(...schemas)
    .options()
    ?.map(({ value }) => value);
}

/** The declared property that every branch ties to values of its own. */
function tagOf(object: Shape, branches: Branches): string | undefined {
  return [...object.properties().keys()].find((key) => {
    const values = branches.map((branch) => valuesOf(object, branch, key));
    return values.every(Boolean) && new Set(values.map((it) => JSON.stringify(it))).size > 1;
  });
}
