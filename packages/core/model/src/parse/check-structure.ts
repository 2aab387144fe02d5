import { figure, LIMITS } from '../limits';
import type { FieldModel } from '../models/field-model';
import { components, loops } from './components';
import { tooManyFields, type Parser } from './parser';
import { quote, refuse } from './problem';

const repeats = (model: FieldModel): boolean => model.kind === 'array' || model.kind === 'map';
/** Only fields with others inside can loop or nest, and most fields have none. */
const holding = (models: readonly FieldModel[]): FieldModel[] =>
  models.filter((it) => it.children.length);
const held = new WeakMap<readonly FieldModel[], readonly FieldModel[]>();

function children(model: FieldModel): readonly FieldModel[] {
  if (!held.has(model.children)) held.set(model.children, holding(model.children));
  return held.get(model.children)!;
}

/**
 * Marks the refs that recurse, and checks that what is left expands to a form within the limits.
 * Gives `false` when the form would never end, so that nothing may walk it.
 */
export function checkStructure(root: FieldModel, parser: Parser): boolean {
  const all = holding([...parser.readers.keys()]);
  for (const loop of loops(all, children)) {
    for (const model of loop) model.recursive = model.viaRef;
  }

  // Rows come into being one by one. Any other recursion has to wait behind a key.
  const eager = (model: FieldModel) => (repeats(model) || model.deferred ? [] : children(model));
  for (const loop of loops(all, eager)) {
    for (const model of loop) model.deferred = model.viaRef && model.key !== undefined;
  }
  const endless = loops(all, eager).flatMap((loop) => loop.filter((model) => model.viaRef));
  for (const model of endless) {
    const read = parser.readers.get(model)!;
    const fault = `The definition ${quote(read.any('ref'))} contains itself without nesting data.`;
    read.report('cycle', read.pathOf('ref'), fault, 'Recurse through a ref with a key, or a row.');
  }
  if (endless.length) return false;

  checkSize(root, all);
  parser.readers.forEach((read, model) => model.link(read));
  return true;
}

/** Counts without expanding: a few definitions that each use the next twice make billions. */
function checkSize(root: FieldModel, all: readonly FieldModel[]): void {
  const sizes = new Map<FieldModel, { fields: number; depth: number }>();
  const below = (model: FieldModel) =>
    repeats(model) ? children(model).filter((item) => !item.recursive) : children(model);
  const counted = (model: FieldModel) => below(model).filter((child) => !stops(child));
  const stops = (model: FieldModel): boolean =>
    model.deferred || (model.recursive && repeats(model));

  for (const component of components(all, counted)) {
    for (const model of component) {
      const size = { fields: model.children.length, depth: 1 };
      for (const child of children(model)) {
        const inner = stops(child) ? undefined : sizes.get(child);
        size.fields += inner?.fields ?? 0;
        size.depth = Math.max(size.depth, 1 + (inner?.depth ?? 0));
      }
      const path = model === root ? [] : model.path;
      if (size.fields > LIMITS.fields) tooManyFields(path);
      if (size.depth > LIMITS.nesting) {
        const fault = `Fields nest deeper than ${figure(LIMITS.nesting)} levels.`;
        refuse('limit', path, fault, 'Flatten the form, or use a recursive "ref".');
      }
      sizes.set(model, size);
    }
  }
}
