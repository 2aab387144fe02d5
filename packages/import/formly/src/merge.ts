import { sameValue, type Path } from '@formwright/core/model';
import { compact, literal, type Json, type Notes } from '../../dialect';
import { allOf, anyOf, type Condition } from './draft';
import { LIMITS } from './validators';

/** One of several fields that have to become one, and when it is the one that counts. */
export interface Alternative {
  readonly field: Json;
  readonly when: Condition;
}

const TEXTS = ['label', 'hint', 'placeholder', 'prefix', 'suffix'];
const FLAGS = ['required', 'requiredTrue', 'disabled', 'readonly'];

/** Makes one field that behaves as each alternative does while that one counts. */
export function merge(all: readonly Alternative[], path: Path, notes: Notes): Json {
  const merged: Json = {};
  const lost: string[] = [];
  const rules: Json[] = [];
  const addRule = ({ field, when }: Alternative, rule: Json): void => {
    const message = (field['messages'] as Json | undefined)?.[rule['type'] as string];
    rules.push(
      compact({
        ...rule,
        message: rule['message'] ?? message,
        when: allOf([when, (rule['when'] ?? true) as Condition]),
      }),
    );
  };
  const flag = (name: string, otherwise: boolean): Condition =>
    anyOf(all.map(({ field, when }) => allOf([when, (field[name] ?? otherwise) as Condition])));

  for (const name of new Set(all.flatMap(({ field }) => Object.keys(field)))) {
    const values = all.map(({ field }) => field[name]);
    const having = all.filter(({ field }) => field[name] !== undefined);
    merged[name] = having[0].field[name];
    if (values.every((it) => sameValue(it, values[0])) || name === 'visible') continue;
    if (FLAGS.includes(name)) merged[name] = flag(name, false);
    else if (LIMITS.includes(name) || name === 'validators') {
      delete merged[name];
      for (const it of having) {
        const own =
          name === 'validators' ? it.field[name] : [{ type: name, value: it.field[name] }];
        for (const rule of own as Json[]) addRule(it, rule);
      }
    } else if (TEXTS.includes(name) && !values.some((it) => String(it).includes('{{'))) {
      const branches = all.map(({ field, when }) => `(${when}) ? ${literal(field[name] ?? '')} : `);
      merged[name] = `{{ ${branches.join('')}'' }}`;
    } else if (name === 'fields') merged[name] = mergeFields(having, path, notes);
    else if (name === 'messages') {
      merged[name] = Object.assign({}, ...values.reverse()) as Json;
    } else if (name === 'options' && values.every(Array.isArray)) {
      const byValue = (values.flat() as Json[]).map(
        (it) => [JSON.stringify(it['value'] ?? it), it] as const,
      );
      merged[name] = [...new Map(byValue).values()];
      lost.push(name);
    } else if (name !== 'meta' && (name !== 'default' || having.length > 1)) lost.push(name);
  }
  if (lost.length) {
    const what = `Fields that share a key became one, with one "${lost.join('", "')}" for all.`;
    notes.add(path, what, 'Give them keys of their own, or use a "variant".');
  }
  const visible = flag('visible', true);
  const validators = [...((merged['validators'] ?? []) as Json[]), ...rules];
  const result = compact({
    ...merged,
    visible: visible === true ? undefined : visible,
    validators: validators.length ? validators : undefined,
  });
  notes.origin(result, path);
  return result;
}

function mergeFields(groups: readonly Alternative[], path: Path, notes: Notes): Json[] {
  const byKey = new Map<unknown, Alternative[]>();
  for (const { field: group, when } of groups) {
    for (const field of group['fields'] as Json[]) {
      const key = field['key'] ?? field;
      byKey.set(key, [...(byKey.get(key) ?? []), { field, when }]);
    }
  }
  return [...byKey.values()].map((all) => merge(all, path, notes));
}
