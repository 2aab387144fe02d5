import type { JsonObject } from '@formwright/core/model';
import { BRACES } from '../document/chains';
import { isObject, listOf, setIn } from '../document/json';
import { SLOTS, type FieldNode, type Tree } from '../document/tree';

/** The canvas's wrapper around each field, and its widgets. */
export const FRAME = 'fwd-node';
export const STAND_IN = 'fwd-stand-in';
export const EMPTY = 'fwd-empty';

const TEXTS = 'label hint help placeholder prefix suffix text addLabel title description'.split(
  ' ',
);
/** What stands for a type that the app lacks, and for a host's template. */
const PLAIN: Readonly<Record<string, string>> = {
  control: 'json',
  static: 'note',
  layout: 'section',
};
const SENDING = [['url'], ['success', 'redirect'], ['failure', 'redirect']];

/** The definition that the canvas runs, and the `$context` that holds its words. */
export interface Derived {
  readonly definition: JsonObject;
  readonly context: Readonly<Record<string, string>>;
}

export interface Surroundings {
  /** Gives the template that a text of a node has now. */
  readonly wording: (node: FieldNode, name: string) => string;
  /** Whether the app has a widget of this name. */
  readonly registered: (name: string) => boolean;
}

/** The same form, whose submission goes nowhere. */
export function withoutSending(doc: JsonObject): JsonObject {
  return SENDING.reduce((all, path) => setIn(all, ['submit', ...path], undefined), doc);
}

/**
 * The form as the canvas runs it. Each field has its node's id as `meta`. What a rule would hide is
 * disabled instead, which takes it out of the value just the same, and leaves it on the page. The
 * words of texts come from `$context`, so that typing a label draws nothing anew.
 */
export function derive(tree: Tree, { wording, registered }: Surroundings): Derived {
  const context: Record<string, string> = {};

  const common = (node: FieldNode): Record<string, unknown> => {
    const { id, json, kind, type, children } = node;
    const own: Record<string, unknown> = { ...json, meta: id, modes: undefined };
    for (const name of TEXTS) {
      if (!json[name]) continue;
      // Splitting leaves the expressions at the odd positions.
      const parts = wording(node, name).split(BRACES);
      const read = (part: string, at: number): string => {
        if (at % 2) return `{{${part}}}`;
        context[`${name}${id}_${at}`] = part;
        return `{{ $context.${name}${id}_${at} }}`;
      };
      own[name] = parts.map(read).join('');
    }
    const slot = SLOTS[kind];
    if (!slot || (type === 'ref' && json[slot] === undefined)) return own;
    const inner = children.map(field);
    const named = (): JsonObject =>
      Object.fromEntries(children.map(({ path }, at) => [path.at(-1)!, inner[at]]));
    if (slot === 'item') own[slot] = inner[0];
    else if (slot === 'cases') own[slot] = isObject(json[slot]) ? named() : inner;
    else own[slot] = inner.length ? inner : [{ type: 'note', widget: EMPTY, meta: id }];
    return own;
  };

  const field = (node: FieldNode): JsonObject => {
    const { merged, kind, type } = node;
    const { wrappers, widget, on } = merged;
    const unknown = type !== 'ref' && !tree.traits.has(type);
    const leaf = type !== 'ref' && (kind === 'control' || kind === 'static');
    const drawn = registered(String(widget)) || (type !== 'hidden' && registered(type));
    return {
      ...common(node),
      ...(unknown && { type: PLAIN[node.role === 'item' ? 'control' : kind] }),
      widget: leaf && (unknown || !drawn) ? STAND_IN : widget,
      wrappers: [FRAME, ...listOf(wrappers).filter((it) => registered(`wrapper:${String(it)}`))],
      visible: true,
      disabled: offWhen(merged),
      // Trying a field must neither run the app's actions nor send a file. Buttons are inert.
      on: merged['type'] === 'button' ? on : undefined,
      upload: undefined,
    };
  };

  const form = common(tree.root);
  const definitions = [...tree.definitions].map(([name, node]) => [name, field(node)]);
  const definition = {
    ...form,
    root: undefined,
    definitions: Object.fromEntries(definitions) as JsonObject,
  };
  return { definition: withoutSending(definition), context };
}

function offWhen({ visible, disabled }: JsonObject): unknown {
  if (visible === false || disabled === true) return true;
  if (typeof visible !== 'string') return disabled;
  return typeof disabled === 'string' ? `!(${visible}) || (${disabled})` : `!(${visible})`;
}
