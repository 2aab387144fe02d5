import { ChangeDetectionStrategy, Component, ElementRef, signal, viewChild } from '@angular/core';
import { SuggestWidget } from '@formwright/core/pack';
import {
  NzAutocompleteComponent,
  NzAutocompleteOptionComponent,
  NzAutocompleteTriggerDirective,
} from 'ng-zorro-antd/auto-complete';
import { injectKit } from './parts/kit';
import { describeList } from './parts/listbox';
import { AntMend, mendWhile, setAttributes } from './parts/mend';
import { BOX, BOX_PARTS, BOX_PROVIDERS, WRAPPER } from './parts/text-box';

@Component({
  selector: 'fw-ant-autocomplete',
  imports: [
    BOX_PARTS,
    AntMend,
    NzAutocompleteComponent,
    NzAutocompleteOptionComponent,
    NzAutocompleteTriggerDirective,
  ],
  providers: BOX_PROVIDERS,
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <nz-input-wrapper ${WRAPPER} [nzSuffix]="suffix()">
        <input
          #box
          ${BOX}
          role="combobox"
          aria-expanded="false"
          [nzAutocomplete]="list"
          [fwAntMend]="{ ':scope': { autocomplete: field.model.autocomplete ?? 'off' } }"
          (focus)="focused.set(true)"
          (blur)="leave()"
        />
      </nz-input-wrapper>
      <nz-autocomplete
        #list
        [fwProps]="list"
        fwPropsExcept="nzDataSource compareWith"
        [nzDefaultActiveFirstOption]="false"
      >
        @for (it of search.page(); track $index) {
          <nz-auto-option [nzValue]="it.text">{{ it.label }}</nz-auto-option>
        }
      </nz-autocomplete>
    </fw-shell>
  `,
})
export class AntAutocomplete extends SuggestWidget {
  protected readonly kit = injectKit();
  protected readonly focused = signal(false);
  private readonly box = viewChild.required<ElementRef<Element>>('box');
  private readonly list = viewChild.required(NzAutocompleteComponent);
  private readonly trigger = viewChild.required(NzAutocompleteTriggerDirective);

  constructor() {
    super();
    mendWhile(this.focused, () => this.describe());
  }

  protected leave(): void {
    this.focused.set(false);
    this.trigger().closePanel();
    this.describe();
  }

  private describe(): void {
    const { isOpen, showPanel, panel } = this.list();
    const box = this.box().nativeElement;
    const open = isOpen && showPanel;
    describeList(box, open ? (panel?.nativeElement as Element) : null, 'ant-select-item-option');
    setAttributes(box, { 'aria-expanded': open });
  }
}
