import fc from 'fast-check';

/** Fixed, so that a failure can be repeated. `FC_SEED` and `FC_RUNS` search further. */
export function runs(numRuns) {
  const env = globalThis.process?.env ?? {};
  return {
    seed: Number(env['FC_SEED'] ?? 20261),
    numRuns: Number(env['FC_RUNS'] ?? numRuns),
    includeErrorInReport: true,
  };
}

const KEYS = ['a', 'b', 'c', 'd', 'constructor'];
const GOOD = {
  text: ['', 'x', 'xyz', null],
  integer: [0, 1, 5, null],
  checkbox: [true, false, null],
  select: [0, 'x', null],
  multiselect: [[], ['x'], [0, 'x']],
  date: ['2024-02-29', '2020-01-01', null],
};
const BAD = ['2e', 1.5, ['z'], { z: 1 }];

/** Turns a list of random numbers into choices, which lets fast-check shrink any structure. */
export const dice = fc.array(fc.nat(1000), { minLength: 300, maxLength: 300 }).map((numbers) => {
  return Object.assign(() => roller(numbers), { toString: () => 'dice' });
});

function roller(numbers) {
  let at = 0;
  const below = (count) =>
    (numbers[at % numbers.length] + Math.floor(at++ / numbers.length)) % count;
  return {
    below,
    oneIn: (count) => below(count) === count - 1,
    pick: (list) => list[below(list.length)],
  };
}

/**
 * A definition with every kind of container and rule. Rules read only earlier fields, unless
 * `cycles` lets them read any, so that fields can hide each other.
 */
export function definitionFrom({ below, oneIn, pick }, cycles = false) {
  const condition = (names) => {
    const name = pick(names);
    return pick([
      name,
      `!${name}`,
      `empty(${name})`,
      `${name} == 'x'`,
      `${name} > 0`,
      `len(${name}) > 1`,
      `${name}.a`,
      `${name}.b == false`,
    ]);
  };

  function field(names, depth, isRow = false) {
    const containers = depth < 3 ? ['group', 'array', 'map', 'variant'] : [];
    const type = pick([...Object.keys(GOOD), ...containers]);
    const json: Record<string, unknown> = { type };
    if (type === 'group')
      Object.assign(json, { fields: fields(names, depth + 1), optional: oneIn(3) });
    if (type === 'array' || type === 'map') json['item'] = field(names, depth + 1, true);
    if (type === 'variant') {
      const option = () => ({ type: 'group', fields: fields(names, depth + 1) });
      Object.assign(json, { discriminator: 'kind', cases: { one: option(), two: option() } });
    }
    if (type.endsWith('select')) json['options'] = [0, 'x'];
    if (GOOD[type] && oneIn(3)) json['default'] = pick(GOOD[type]);
    if (oneIn(5)) json['required'] = names.length && oneIn(2) ? condition(names) : true;
    if (oneIn(5))
      Object.assign(
        json,
        {
          text: { minLength: 2 },
          integer: { max: 3 },
          array: { minItems: 1 },
          date: { min: '2021-01-01' },
        }[type],
      );
    if (oneIn(8)) json['empty'] = pick(['null', 'omit', 'keep']);
    if (!names.length) return json;
    if (!isRow && oneIn(3))
      json[pick(['visible', 'visible', 'disabled', 'readonly'])] = condition(names);
    if (oneIn(8)) json['keepValue'] = pick([true, 'hidden', 'disabled']);
    if (!cycles && type === 'integer' && oneIn(2))
      json['computed'] = pick([`len(${pick(names)})`, `sum(${pick(names)}.a, 1)`]);
    if (type !== 'group' && oneIn(10))
      json['validators'] = [{ type: 'expression', value: condition(names) }];
    return json;
  }

  function fields(outer, depth) {
    const keys = KEYS.slice(0, 1 + below(KEYS.length));
    const outside = outer.filter((name) => !keys.includes(name));
    return keys.map((key, index) => {
      const names = [...outside, ...(cycles ? keys : keys.slice(0, index))];
      const json = { key, ...field(names, depth) };
      if (!oneIn(6)) return json;
      return {
        type: 'section',
        fields: [json],
        ...(names.length > 0 && { visible: condition(names) }),
      };
    });
  }
  return { formwright: 1, fields: fields([], 0) };
}

/** Makes one random edit, as a user could, somewhere in a running form. */
export function editOnce(form, { below, oneIn, pick }) {
  const all = (field) => [field, ...field.children().flatMap(all)];
  const field = pick(
    all(form.root)
      .filter((it) => !['group', 'layout'].includes(it.model.kind))
      .concat(form.root),
  );
  const { kind, type } = field.model;
  const count = field.children().length;
  if (kind === 'control') field.input(oneIn(12) ? pick(BAD) : pick(GOOD[type]));
  else if (kind === 'variant') field.choose(below(2));
  else if (kind === 'group') return oneIn(4) && (oneIn(2) ? form.reset() : form.clear());
  else if (count && oneIn(4)) field.remove(below(count));
  else if (count > 1 && oneIn(3)) field.move(below(count), below(count));
  else {
    const row = field.insert(below(count + 1));
    if (kind === 'map') field.rename(row, `row ${row.id}`);
  }
  return undefined;
}
