import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Widget } from '@formwright/core';
import type { FieldState, StaticModel } from '@formwright/core/model';
import { FwNoProps } from '../parts/fw-props';

@Component({
  selector: 'fw-note',
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[class]': 'field.model.classes.control' },
  styles: `
    :host {
      display: block;
      margin-block-end: 1rem;
    }
    p {
      margin: 0;
      white-space: pre-line;
    }
    .heading {
      font-weight: 600;
    }
  `,
  template: `
    @let text = field.text(field.model.text);
    @if (field.label(); as label) {
      <p [class]="field.model.classes.label" [class.heading]="text">{{ label }}</p>
    }
    @if (text) {
      <p>{{ text }}</p>
    }
    @if (field.hint(); as hint) {
      <p class="fw-hint" [class]="field.model.classes.hint">{{ hint }}</p>
    }
  `,
})
export class NoteWidget extends Widget<FieldState<StaticModel>> {}
