import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, input, type TemplateRef } from '@angular/core';
import { ControlWidget, FwShell, Widget, type FwTemplateContext } from '@formwright/core';

/** A template whose field has a key: it gets a control, and the label and errors around it. */
@Component({
  selector: 'fw-template-control',
  imports: [NgTemplateOutlet, FwShell],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<fw-shell><ng-container *ngTemplateOutlet="template(); context: given" /></fw-shell>',
})
export class TemplateControl extends ControlWidget {
  readonly template = input.required<TemplateRef<unknown>>();
  protected readonly given: FwTemplateContext = {
    $implicit: this.field,
    field: this.field,
    control: this.control,
    id: this.ids.control,
  };
}

@Component({
  selector: 'fw-template-field',
  imports: [NgTemplateOutlet, TemplateControl],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let template = hostTemplate(name);
    @if (!template) {
      <p class="fw-notice">Add an ng-template with fwTemplate="{{ name }}" inside the fw-form.</p>
    } @else if (field.model.kind === 'control') {
      <fw-template-control [template]="template" />
    } @else {
      <ng-container
        *ngTemplateOutlet="template; context: { $implicit: field, field, id: field.id }"
      />
    }
  `,
})
export class TemplateWidget extends Widget {
  protected readonly name = String(this.field.model.json['name'] ?? this.field.model.key);
}
