import { afterRenderEffect, Directive, ElementRef, inject, input, signal } from '@angular/core';
import { FieldContext } from '@formwright/core';
import { NzSelectComponent } from 'ng-zorro-antd/select';
import { describeList } from './listbox';
import { mendWhile, setAttributes } from './mend';

/** Makes an `nz-select` a combobox for screen readers, and closes it when focus leaves. */
@Directive({
  selector: 'nz-select[fwAntCombobox]',
  host: { '(nzOpenChange)': 'open.set($any($event))', '(focusout)': 'select.setOpenState(false)' },
})
export class AntCombobox {
  /** Whether the text box can be typed into, unless the field is read-only. */
  readonly fwAntCombobox = input.required<boolean>();

  protected readonly select = inject(NzSelectComponent);
  protected readonly open = signal(false);
  private readonly host = inject<ElementRef<Element>>(ElementRef).nativeElement;

  constructor() {
    const { field } = inject(FieldContext);
    afterRenderEffect(() => {
      const typed = this.fwAntCombobox() && !field.readonly();
      setAttributes(this.host.querySelector('nz-select-arrow'), { 'aria-hidden': true });
      setAttributes(this.box(), {
        role: 'combobox',
        readonly: typed ? null : '',
        'aria-readonly': field.readonly(),
        'aria-autocomplete': typed ? 'list' : null,
        'aria-expanded': this.open(),
      });
      if (!this.open()) describeList(this.box(), null, '');
    });
    mendWhile(this.open, () => {
      const pane = this.select.cdkConnectedOverlay.overlayRef?.overlayElement;
      const list = pane?.querySelector('cdk-virtual-scroll-viewport');
      describeList(this.box(), list, 'ant-select-item-option');
      setAttributes(list, { 'aria-multiselectable': this.select.isMultiple });
    });
  }

  box(): HTMLInputElement {
    return this.host.querySelector('input')!;
  }
}
