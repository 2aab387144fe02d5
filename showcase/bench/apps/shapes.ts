/** A required text input. With `unless`, it is hidden while that field holds "hide". */
export interface Input {
  readonly key: string;
  readonly label: string;
  readonly unless?: string;
}

export type Value = Record<string, unknown>;

/** One form, in terms that each app turns into its own. */
export interface Shape {
  /** `three` is an input, a select and a checkbox. In a `chain`, each field is the one before plus 1. */
  readonly kind: 'three' | 'flat' | 'sections' | 'table' | 'chain';
  /** The fields, or the columns of a table. */
  readonly inputs: readonly Input[];
  readonly sections: readonly { readonly label: string; readonly inputs: readonly Input[] }[];
  /** A whole value whose texts start with this word. A table's rows are under `rows`. */
  value(word: string): Value;
}

const query = new URLSearchParams(location.search);
const kind = query.get('kind') as Shape['kind'];
const count = Number(query.get('fields'));
const conditional = kind === 'flat' || kind === 'sections';

const inputs = Array.from({ length: count }, (_, at): Input => ({
  key: `f${at}`,
  label: `Field ${at}`,
  ...(conditional && at % 5 === 4 && { unless: `f${at - 1}` }),
}));

const record = (word: string): Value => Object.fromEntries(inputs.map(({ key }) => [key, word]));

/** The form that the page's address asks for. */
export const shape: Shape = {
  kind,
  inputs,
  sections: Array.from({ length: kind === 'sections' ? count / 20 : 0 }, (_, at) => ({
    label: `Section ${at}`,
    inputs: inputs.slice(at * 20, at * 20 + 20),
  })),
  value: (word) =>
    kind === 'table'
      ? {
          rows: Array.from({ length: Number(query.get('rows')) }, (_, at) =>
            record(`${word}${at}`),
          ),
        }
      : record(word),
};

export const start: Value = kind === 'table' ? shape.value('row') : {};
export const OPTIONS = ['One', 'Two'];
