import {
  afterEveryRender,
  ANIMATION_MODULE_TYPE,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  viewChild,
} from '@angular/core';
import { FwAria, FwShell } from '@formwright/core';
import { ChoiceWidget, FwClear, FwProps } from '@formwright/core/pack';
import { NzSegmentedComponent } from 'ng-zorro-antd/segmented';
import { AntKey } from './parts/capture';
import { AntLock } from './parts/lock';
import { setAttributes } from './parts/mend';

/**
 * The radio buttons inside are left to the browser: the kit ignores Space, and its arrows move
 * the choice but not the focus.
 */
@Component({
  selector: 'fw-ant-segmented',
  imports: [NzSegmentedComponent, AntKey, AntLock, FwAria, FwClear, FwProps, FwShell],
  // The kit marks a choice only after its thumb has slid there, and from no choice it never does.
  providers: [{ provide: ANIMATION_MODULE_TYPE, useValue: 'NoopAnimations' }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <div class="fwa-options">
        <nz-segmented
          #segments
          fwAria
          fwAntLock
          [attr.aria-readonly]="field.readonly() || null"
          [fwProps]="segments"
          fwPropsExcept="nzName nzOptions"
          [nzName]="ids.control"
          [nzDisabled]="field.disabled()"
          (fwAntKey)="$event.key.startsWith('Arrow') ? $event.stopPropagation() : null"
          [nzOptions]="items()"
          (change)="follow($event)"
        />
        <fw-clear />
      </div>
    </fw-shell>
  `,
})
export class AntSegmented extends ChoiceWidget {
  protected readonly items = computed(() =>
    this.options().map(({ key, label, disabled }) => ({ value: key, label, disabled })),
  );
  private readonly segments = viewChild.required(NzSegmentedComponent);
  private readonly element = viewChild.required('segments', { read: ElementRef<Element> });

  constructor() {
    super();
    afterEveryRender(() => this.mend());
  }

  protected follow({ target, currentTarget }: Event): void {
    const radios = [...(currentTarget as Element).querySelectorAll('input')];
    this.choose([this.options()[radios.indexOf(target as HTMLInputElement)]]);
  }

  /** The kit chooses its first segment whenever it has no value, so the value is put back. */
  private mend(): void {
    const host = this.element().nativeElement as Element;
    const items = [...host.querySelectorAll('.ant-segmented-item')];
    const marked = items.findIndex((item) => item.matches('.ant-segmented-item-selected'));
    const wanted = this.options().findIndex((option) => this.holds(option));
    if (marked !== wanted) this.segments().writeValue(this.options()[wanted]?.key ?? '');
    setAttributes(host, { tabindex: null, 'aria-label': null });
    for (const item of items) setAttributes(item.lastElementChild, { 'aria-selected': null });
  }

  protected override hasHeadings(): boolean {
    return false;
  }
}
