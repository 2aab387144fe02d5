import type { FieldModel, FieldState } from '@formwright/core/model';

const fixed = new WeakMap<FieldModel, number>();

/** The weight that every field of this model has, or `NaN` if it depends on the value. */
function fixedWeight(model: FieldModel): number {
  if (!model.children.length) return 1;
  if (!fixed.has(model)) {
    // Set first, so that a model which contains itself counts as depending on the value.
    fixed.set(model, NaN);
    const holds = model.kind === 'group' || model.kind === 'layout';
    if (holds)
      fixed.set(
        model,
        model.children.reduce((sum, it) => sum + fixedWeight(it), 0),
      );
  }
  return fixed.get(model)!;
}

/** How many controls a field amounts to, hidden ones too. It changes only with rows and cases. */
export function weightOf(field: FieldState): number {
  const { model } = field;
  const rows = model.kind === 'array' || model.kind === 'map';
  return (
    fixedWeight(model) ||
    (rows && fixedWeight(model.children[0]) * field.children().length) ||
    field.children().reduce((sum, child) => sum + weightOf(child), 0) ||
    1
  );
}
