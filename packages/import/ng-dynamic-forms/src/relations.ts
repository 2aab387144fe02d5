import { isObject, literal, reference, type Json } from '../../dialect';
import type { Source } from './source';

type Rule = 'visible' | 'disabled' | 'required';

/** For each match, old spellings too: the rule that it sets, and whether it is negated. */
const MATCHES = new Map<unknown, readonly [Rule, boolean]>([
  ['VISIBLE', ['visible', false]],
  ['HIDDEN', ['visible', true]],
  ['DISABLED', ['disabled', false]],
  ['DISABLE', ['disabled', false]],
  ['ENABLED', ['disabled', true]],
  ['ENABLE', ['disabled', true]],
  ['REQUIRED', ['required', false]],
  ['OPTIONAL', ['required', true]],
]);

/** A group of controls, and how an expression reaches it. */
interface Scope {
  readonly controls: readonly unknown[];
  readonly from: '$group' | '$root';
  readonly keys: readonly (string | number)[];
}

function relationsOf(json: Json): Json[] {
  return [json['relations'] ?? json['relation'] ?? []].flat().filter(isObject);
}

function matchOf(relation: Json): readonly [Rule, boolean] | undefined {
  return MATCHES.get(relation['match'] ?? relation['action']);
}

/** The `visible`, `disabled` and `required` expressions that a control's relations amount to. */
export function relationRules(source: Source): Json {
  source.get('relations', 'relation');
  const rules: Json = {};
  const writer = new Writer(source);
  for (const relation of relationsOf(source.json)) {
    const match = matchOf(relation);
    if (!match) {
      const name = JSON.stringify(relation['match'] ?? relation['action']);
      writer.note(
        `The match ${name} is the app's own, so it was left out.`,
        'Write it as a rule of the field.',
      );
    } else if (match[0] in rules) {
      writer.note(
        `Only the first relation about "${match[0]}" counted, so a later one was left out.`,
        'Join their conditions.',
      );
    } else {
      rules[match[0]] = writer.relation(relation, {
        controls: source.siblings,
        from: '$group',
        keys: [],
      });
    }
  }
  return rules;
}

class Writer {
  private readonly visiting = new Set<Json>();

  constructor(private readonly source: Source) {}

  note(what: string, remedy: string): string {
    this.source.note(this.source.json['relations'] ? 'relations' : 'relation', what, remedy);
    return 'false';
  }

  relation(relation: Json, scope: Scope): string {
    const joiner = relation['operator'] ?? relation['connective'];
    let conditions = [relation['when'] ?? []].flat().filter(isObject);
    if (!joiner && relation['action'] && conditions.length > 1) {
      this.note(
        'Without a "connective", only the last condition counted.',
        'Add the others to the rule if they were meant.',
      );
      conditions = conditions.slice(-1);
    }
    const tests = conditions.map((condition) => this.condition(condition, scope));
    const holds = tests.join(joiner === 'AND' ? ' && ' : ' || ') || 'false';
    return matchOf(relation)![1] ? `!(${holds})` : holds;
  }

  private condition(condition: Json, scope: Scope): string {
    const { rootPath, id, value, status } = condition;
    const start: Scope = rootPath ? { controls: this.source.root, from: '$root', keys: [] } : scope;
    const found = find(start, String(rootPath || id).split('.'));
    if (!found)
      return this.note(
        `No control is called "${String(rootPath || id)}", so its condition never holds.`,
        'Correct the name.',
      );

    const { control, home } = found;
    const name = reference(home.from, [...home.keys, String(control['id'])]);
    const tests = status ? [this.status(status, name, control, home)] : [];
    if (!status || (value ?? null) !== null) tests.unshift(this.equals(name, value, control));
    return tests.length > 1 ? `(${tests.join(' || ')})` : tests[0];
  }

  private equals(name: string, value: unknown, control: Json): string {
    if (
      control['disabled'] === true ||
      relationsOf(control).some((it) => matchOf(it)?.[0] === 'disabled')
    ) {
      this.note(
        `While "${String(control['id'])}" is disabled, this condition reads it as empty.`,
        'Set "keepValue" on that field, or make it "readonly" instead.',
      );
    }
    if ((value ?? '') === '') return `empty(${name})`;
    const written = literal(value);
    return written
      ? `${name} == ${written}`
      : this.note('A condition on an object never held.', 'Compare one of its properties.');
  }

  private status(status: unknown, name: string, control: Json, home: Scope): string {
    if (status === 'INVALID') return `!valid(${name})`;
    if (status !== 'VALID' && status !== 'DISABLED') {
      return this.note(
        `Rules cannot ask for the status ${JSON.stringify(status)}.`,
        'Test the value instead.',
      );
    }
    const disabled = this.disabled(control, home);
    if (status === 'DISABLED') return `(${disabled})`;
    return disabled === 'false' ? `valid(${name})` : `(valid(${name}) && !(${disabled}))`;
  }

  /** There is no function for being disabled, so the other control's own rule is written out. */
  private disabled(control: Json, home: Scope): string {
    const relation = relationsOf(control).find((it) => matchOf(it)?.[0] === 'disabled');
    if (!relation) return String(control['disabled'] === true);
    if (this.visiting.has(control) || this.visiting.size > 8) {
      return this.note("Controls depend on each other's status.", 'Test their values instead.');
    }
    this.visiting.add(control);
    const written = this.relation(relation, home);
    this.visiting.delete(control);
    return written;
  }
}

function find(start: Scope, ids: readonly string[]): { control: Json; home: Scope } | undefined {
  const [id, ...rest] = ids;
  const control = start.controls.filter(isObject).find((it) => String(it['id']) === id);
  if (!control || !rest.length) return control && { control, home: start };
  const row = control['type'] === 'ARRAY' ? [Number(rest.shift())] : [];
  const controls = [control['group'] ?? control['groupPrototype'] ?? []].flat();
  return find({ controls, from: start.from, keys: [...start.keys, id, ...row] }, rest);
}
