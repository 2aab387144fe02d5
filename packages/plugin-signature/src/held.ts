import type { ControlState } from '@formwright/core/model';
import type { SignatureModel } from '@formwright/plugin-signature/model';

/** The field's drawing, if it is one that the model accepts: any other address stays unloaded. */
export function imageOf(field: ControlState<SignatureModel>): string | undefined {
  const value = field.shown();
  return field.model.accepts(value) && 'image' in value ? value.image : undefined;
}

/** The typed name, also one that is too long to be accepted. */
export function nameOf(field: ControlState<SignatureModel>): string {
  const name = (field.shown() as { name?: unknown } | null)?.name;
  return typeof name === 'string' ? name : '';
}
