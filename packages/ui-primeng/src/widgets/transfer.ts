import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  signal,
} from '@angular/core';
import { FwAria, FwShell } from '@formwright/core';
import { FwProps, FwSearchBox, TransferWidget, type Option } from '@formwright/core/pack';
import { PickList } from 'primeng/picklist';
import { PrimeLock } from '../parts/lock';

@Component({
  selector: 'fw-primeng-transfer',
  imports: [FwAria, FwProps, FwSearchBox, FwShell, PickList, PrimeLock],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <div fwAria fwpLock role="group">
        <p-picklist
          #kit
          dataKey="label"
          sourceOptionDisabled="disabled"
          targetOptionDisabled="disabled"
          scrollHeight="11rem"
          [fwProps]="kit"
          [source]="lists().source"
          [target]="lists().target"
          [disabled]="field.disabled()"
          [showSourceControls]="false"
          [showTargetControls]="false"
          [sourceAriaLabel]="field.message('available')"
          [targetAriaLabel]="field.message('selected')"
          [rightButtonAriaLabel]="field.message('moveToSelected')"
          [leftButtonAriaLabel]="field.message('moveToAvailable')"
          [pt]="parts()"
          (onMoveToTarget)="moved($event.items, true)"
          (onMoveToSource)="moved($event.items, false)"
        >
          <ng-template #sourceHeader>
            <div class="fwp-side">{{ field.message('available') }} ({{ sides()[0].count }})</div>
            @if (search.offered()) {
              <fw-search-box [search]="available" />
            }
            @if (sides()[0].count > lists().source.length) {
              <div class="fwp-remark">{{ available.remark() }}</div>
            }
          </ng-template>
          <ng-template #targetHeader>
            <div class="fwp-side">{{ field.message('selected') }} ({{ sides()[1].count }})</div>
          </ng-template>
        </p-picklist>
      </div>
    </fw-shell>
  `,
})
export class PrimeTransfer extends TransferWidget {
  private readonly moves = signal(0);
  /** Fresh copies after each move, as the kit rearranges the lists that it is given. */
  protected readonly lists = computed(() => {
    this.moves();
    return { source: [...this.available.page()], target: [...this.chosen()] };
  });
  protected readonly parts = computed((): object => ({
    sourceListContainer: { role: 'group', 'aria-label': this.field.message('available') },
    targetListContainer: { role: 'group', 'aria-label': this.field.message('selected') },
    // These would take disabled options along, and leave behind those that are not drawn.
    pcMoveAllToTargetButton: { root: { hidden: true } },
    pcMoveAllToSourceButton: { root: { hidden: true } },
    // The lists take focus themselves, in place of the nameless elements around them.
    pcListbox: {
      list: { tabindex: this.field.disabled() ? -1 : 0, 'aria-readonly': this.field.readonly() },
      hiddenFirstFocusableElement: { hidden: true },
      hiddenLastFocusableEl: { hidden: true },
    },
  }));
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected moved(options: readonly Option[], chosen: boolean): void {
    const keys = new Set(options.map((option) => option.key));
    const others = this.chosen().filter((option) => !keys.has(option.key));
    this.choose(chosen ? [...others, ...options] : others);
    this.moves.update((count) => count + 1);
    // The button that was pressed is about to be disabled, which would drop focus.
    if (this.element.querySelector('button:focus')) this.field.focus();
  }

  protected override hasHeadings(): boolean {
    return false;
  }
}
