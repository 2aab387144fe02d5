import type { Json } from '../../../dialect';
import type { Schema } from '../schema/keywords';
import { limit, someOfThese } from './controls';
import { apartFor } from './hints';
import type { Maker, Slot } from './slot';

/** Rows, a tuple, or several of a set of options. */
export function arrayField({ shape, apart }: Slot, maker: Maker): Json {
  const hints = apartFor(apart, 'items');
  const tuples = shape.all<Schema[]>('prefixItems');
  const items = shape.of(...shape.all<Schema>('items'));
  const described = items.essentials().length > 0;
  const row = (rowHints = hints): Json | undefined =>
    maker.field({ shape: items, required: true, apart: rowHints });

  if (tuples.length) {
    const fields = Array.from(
      { length: Math.max(...tuples.map((it) => it.length)) },
      (_, index) => {
        const place = shape.of(...tuples.map((it) => it[index] ?? true));
        const required = index < (limit(shape, 'minItems') ?? 0);
        const field = maker.field({
          shape: place,
          key: String(index + 1),
          required,
          apart: apartFor(hints, index),
        });
        return field ?? { type: 'hidden', key: String(index + 1) };
      },
    );
    const item = described && row(apartFor(apart, 'additionalItems'));
    return {
      type: 'group',
      tuple: true,
      fields: item ? [...fields, { type: 'array', rest: true, label: 'More items', item }] : fields,
    };
  }
  const item = described && row();
  if (!item) return { type: 'json' };
  const set = item['type'] === 'select' && shape.all('uniqueItems').includes(true);
  return set ? someOfThese(item['options'] as unknown[]) : { type: 'array', item };
}
