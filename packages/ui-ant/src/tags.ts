import { ChangeDetectionStrategy, Component, computed, viewChild } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwInnerAria, FwShell } from '@formwright/core';
import { FwProps, TagsWidget } from '@formwright/core/pack';
import { NzSelectComponent } from 'ng-zorro-antd/select';
import { AntKey, capture } from './parts/capture';
import { AntCombobox } from './parts/combobox';
import { injectKit } from './parts/kit';
import { AntLock } from './parts/lock';
import { AntShown } from './parts/shown-value';

@Component({
  selector: 'fw-ant-tags',
  imports: [
    ReactiveFormsModule,
    NzSelectComponent,
    AntCombobox,
    AntKey,
    AntLock,
    AntShown,
    FwInnerAria,
    FwProps,
    FwShell,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <nz-select
        #select
        nzMode="tags"
        nzServerSearch
        fwAntLock
        fwInnerAria="input"
        [fwAntCombobox]="true"
        [fwAntShown]="tags().join(', ')"
        [fwProps]="select"
        fwPropsExcept="nzMode nzOptions nzOpen nzServerSearch compareWith"
        [nzOptions]="items()"
        [nzShowArrow]="false"
        [nzStatus]="kit.status()"
        [nzPlaceHolder]="placeholder()"
        [nzNotFoundContent]="field.message('noOptions')"
        [formControl]="control"
        (nzOnSearch)="search.set($event)"
        (fwAntKey)="confirm($event)"
      />
    </fw-shell>
  `,
})
export class AntTags extends TagsWidget {
  protected readonly kit = injectKit();
  protected readonly items = computed(() =>
    this.search.page().map(({ text, label }) => ({ value: text, label })),
  );
  private readonly select = viewChild.required(NzSelectComponent);
  private readonly combobox = viewChild.required(AntCombobox);

  constructor() {
    super();
    // Before the kit hears of it and empties the box.
    capture('blur', () => this.commit());
  }

  /** The kit drops the text on Tab, ignores it while closed, and removes a tag that is typed twice. */
  protected confirm(event: KeyboardEvent): void {
    const text = this.combobox().box().value.trim();
    if (event.key === 'Tab') this.commit();
    if (event.key !== 'Enter' || !text || (this.select().nzOpen && !this.tags().includes(text)))
      return;
    event.preventDefault();
    event.stopPropagation();
    this.commit();
  }

  private commit(): void {
    const box = this.combobox().box();
    if (!box.value) return;
    this.add(box);
    this.select().clearInput();
  }
}
