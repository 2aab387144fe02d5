import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { ControlWidget, FwAria, FwOutlet, FwShell, type BrowserPlugin } from '@formwright/core';
import { ControlModel, type ControlState, type ModelReader } from '@formwright/core/model';
import { injectHelperField } from '@formwright/core/pack';
import { Directory, type Entry } from './directory';

/** Holds the code of a record. It injects the service, and takes the kind of record from JSON. */
class LookupModel extends ControlModel {
  override readonly typeMessage = 'lookup';
  private readonly directory = inject(Directory);
  private readonly entity: string;

  constructor(read: ModelReader) {
    super(read);
    read.require('entity', `Add "entity": one of ${this.directory.kinds.join(', ')}.`);
    this.entity = read.oneOf('entity', this.directory.kinds) ?? '';
  }

  entry(code: unknown): Entry | undefined {
    return typeof code === 'string' ? this.directory.find(this.entity, code) : undefined;
  }

  override accepts(value: unknown): boolean {
    return this.entry(value) !== undefined;
  }
}

@Component({
  selector: 'sc-lookup',
  imports: [FwAria, FwOutlet, FwShell],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <div fwAria role="group" class="fw-beside">
        <fw-outlet cell class="fw-part" [field]="code" />
        <output>{{ name() }}</output>
      </div>
    </fw-shell>
  `,
})
class LookupWidget extends ControlWidget<string, ControlState<LookupModel>> {
  protected readonly name = computed(() => this.field.model.entry(this.field.shown())?.name);
  protected readonly code = injectHelperField(
    this.field,
    { type: 'text' },
    () => ({ label: 'Code', value: this.field.shown(), error: this.context.error() }),
    (code) => this.enter(code),
  );
}

export const lookup: BrowserPlugin = {
  name: 'lookup',
  models: { lookup: (read) => new LookupModel(read) },
  widgets: { lookup: LookupWidget },
  messages: { en: { lookup: 'No record has this code' } },
};
