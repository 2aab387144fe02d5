import { Injectable, signal, type Signal, type TemplateRef } from '@angular/core';
import type { FieldState, Form } from '@formwright/core/model';

/** Something that a user did to a field. */
export interface FieldEvent {
  readonly field: FieldState;
  readonly event: Event;
}

export type FieldEventName = 'focus' | 'blur' | 'click' | 'change';

/** How fields reach the `<fw-form>` around them, which cannot be imported without a cycle. */
@Injectable()
export class FormHost {
  form!: Signal<Form | undefined>;
  /** Whether fields are shown as text rather than as controls. */
  view!: Signal<boolean>;
  notify!: (name: FieldEventName, field: FieldState, event?: Event) => void;
  /** The host's `fwTemplate`s, by name. */
  readonly templates = signal<ReadonlyMap<string, TemplateRef<unknown>>>(new Map());
  /** The fields that the host lays out itself, with `<fw-field>`. */
  readonly placed = signal<readonly FieldState[]>([]);
}
