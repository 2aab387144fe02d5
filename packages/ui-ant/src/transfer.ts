import { Directionality } from '@angular/cdk/bidi';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { FwAria, FwShell } from '@formwright/core';
import { FwProps, TransferWidget } from '@formwright/core/pack';
import {
  NzTransferComponent,
  type TransferChange,
  type TransferItem,
  type TransferSearchChange,
  type TransferSelectChange,
} from 'ng-zorro-antd/transfer';
import { injectKit } from './parts/kit';
import { setAttributes } from './parts/mend';

@Component({
  selector: 'fw-ant-transfer',
  imports: [NzTransferComponent, FwAria, FwProps, FwShell],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <nz-transfer
        #transfer
        fwAria
        role="group"
        nzItemUnit=" "
        nzItemsUnit=" "
        [fwProps]="transfer"
        fwPropsExcept="nzDataSource nzTargetKeys nzSelectedKeys nzOneWay nzFilterOption nzCanMove"
        [nzDataSource]="items()"
        [nzTitles]="[field.message('available'), field.message('selected')]"
        [nzShowSearch]="search.offered()"
        [nzFilterOption]="always"
        [nzSearchPlaceholder]="field.message('search')"
        [nzNotFoundContent]="' '"
        [nzFooter]="available.remark() && search.offered() ? footer : null"
        [nzDisabled]="!field.editable()"
        [nzStatus]="kit.status()"
        (nzSearchChange)="find($event)"
        (nzSelectChange)="remember($event)"
        (nzChange)="moved($event)"
        (keydown.enter)="holdEnter($event)"
      />
      <ng-template #footer let-direction>
        @if (direction === 'left') {
          <div class="fw-hint fwa-remark">{{ available.remark() }}</div>
        }
      </ng-template>
    </fw-shell>
  `,
})
export class AntTransfer extends TransferWidget {
  protected readonly kit = injectKit();
  /** The lists hold only matches already. */
  protected readonly always = (): boolean => true;
  private readonly direction = inject(Directionality).valueSignal;
  private readonly amongChosen = signal('');
  protected readonly items = computed((): TransferItem[] => {
    const text = this.amongChosen().toLowerCase();
    const chosen = this.chosen().filter(({ label }) => label.toLowerCase().includes(text));
    return [...this.available.page(), ...chosen].map((option) => ({
      key: option.key,
      title: option.label,
      disabled: option.disabled,
      direction: this.holds(option) ? 'right' : 'left',
      checked: untracked(() => this.marked(option)),
    }));
  });

  constructor() {
    super();
    const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
    afterRenderEffect(() => this.describe(host));
  }

  protected find({ direction, value }: TransferSearchChange): void {
    (direction === 'left' ? this.available : this.amongChosen).set(value);
  }

  /** The kit's items are made anew by every search, and would lose their marks. */
  protected remember({ direction }: TransferSelectChange): void {
    for (const item of this.items().filter((it) => it.direction === direction)) {
      this.mark(this.option(item['key'] as string)!, !!item.checked);
    }
  }

  protected moved({ from }: TransferChange): void {
    this.move(this.sides()[from === 'left' ? 0 : 1]);
    // The button that had focus is disabled now.
    this.field.focus();
  }

  protected holdEnter(event: Event): void {
    if ((event.target as Element).matches('.ant-input')) event.preventDefault();
  }

  private describe(host: Element): void {
    const { field } = this;
    // The search boxes come and go with these.
    this.search.offered();
    this.context.props();
    host.querySelectorAll('nz-transfer-list').forEach((list, index) => {
      const name = field.message(index ? 'selected' : 'available');
      const header = list.querySelector('.ant-transfer-list-header');
      const id = `${this.ids.control}-header-${index}`;
      setAttributes(list, { role: 'group', 'aria-label': name });
      setAttributes(header, { id });
      setAttributes(header?.querySelector('input'), { 'aria-labelledby': id });
      setAttributes(list.querySelector('.ant-input'), { 'aria-label': field.message('search') });
    });
    const names = ['moveToAvailable', 'moveToSelected'];
    if (this.direction() === 'rtl') names.reverse();
    host
      .querySelectorAll('.ant-transfer-operation button')
      .forEach((button, index) =>
        setAttributes(button, { 'aria-label': field.message(names[index]) }),
      );
  }

  protected override hasHeadings(): boolean {
    return false;
  }
}
