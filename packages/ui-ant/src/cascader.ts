import { ChangeDetectionStrategy, Component, computed, signal, viewChild } from '@angular/core';
import { FwInnerAria, FwShell } from '@formwright/core';
import { CascaderWidget, FwProps, type Option } from '@formwright/core/pack';
import { NzCascaderComponent, type NzCascaderOption } from 'ng-zorro-antd/cascader';
import { AntKey, capture } from './parts/capture';
import { injectKit } from './parts/kit';
import { describeList } from './parts/listbox';
import { AntLock } from './parts/lock';
import { AntMend, mendWhile, setAttributes } from './parts/mend';
import { AntShown } from './parts/shown-value';
import { AntValue } from './parts/value';

function toNodes(options: readonly Option[], above: string): NzCascaderOption[] {
  return options.map(({ key, label, disabled, children }) => ({
    value: key,
    label,
    path: above + label,
    disabled,
    isLeaf: !children?.length,
    children: children?.length ? toNodes(children, `${above}${label} / `) : undefined,
  }));
}

/** The kit makes all its options anew for each value that is written, so its own are not. */
@Component({
  selector: 'fw-ant-cascader',
  imports: [
    NzCascaderComponent,
    AntKey,
    AntLock,
    AntMend,
    AntShown,
    AntValue,
    FwInnerAria,
    FwProps,
    FwShell,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let searches = kit.prop('nzShowSearch', search.offered());
    <fw-shell>
      <nz-cascader
        #cascader
        fwAntLock
        nzChangeOnSelect
        [fwAntMend]="{
          ':scope': { tabindex: -1 },
          '.ant-select-arrow': { 'aria-hidden': true },
          input: {
            role: 'combobox',
            readonly: searches && !field.readonly() ? null : '',
            'aria-readonly': field.readonly(),
            'aria-expanded': open(),
          },
        }"
        fwInnerAria="input"
        [fwAntShown]="pathText()"
        [fwProps]="cascader"
        fwPropsExcept="nzOptions nzOptionRender nzOpen nzMultiple nzShowInput nzShowSearch nzValueProperty nzLabelProperty"
        [nzOptions]="nodes()"
        [nzOptionRender]="item"
        [nzLabelRender]="label"
        [nzShowSearch]="searches && matcher"
        [nzAllowClear]="clearable()"
        [nzDisabled]="field.disabled()"
        [nzStatus]="kit.status()"
        [nzPlaceHolder]="placeholder() || ' '"
        [nzNotFoundContent]="field.message('noOptions')"
        [fwAntEcho]="false"
        [fwAntValue]="keys()"
        (fwAntValueChange)="enter(fromControl($event))"
        (nzOpenChange)="toggled($event)"
        (fwAntKey)="press($event)"
        (focus)="box().focus()"
        (focusout)="leave($event)"
      />
      <ng-template #label>{{ pathText() }}</ng-template>
      <!-- The kit's own template renders a label as HTML. -->
      <ng-template #item let-node>
        <div class="ant-cascader-menu-item-content">
          {{ search.text() ? node.path : node.label }}
        </div>
      </ng-template>
    </fw-shell>
  `,
})
export class AntCascader extends CascaderWidget {
  protected readonly kit = injectKit();
  protected readonly open = signal(false);
  protected readonly nodes = computed(() => toNodes(this.tree(), ''));
  protected readonly keys = computed(() =>
    this.path().length ? this.path().map(({ key }) => key) : null,
  );
  private readonly matched = computed(() => new Set(this.search.page().map(({ key }) => key)));
  protected readonly matcher = {
    filter: (_: string, path: NzCascaderOption[]): boolean =>
      path.some((node) => this.matched().has(node.value as string)),
  };
  private readonly cascader = viewChild.required(NzCascaderComponent);

  constructor() {
    super();
    capture('input', (event) => this.type(event.target as HTMLInputElement));
    mendWhile(this.open, () => this.describe());
  }

  protected box(): HTMLInputElement {
    return this.cascader().el.querySelector('input')!;
  }

  protected clearable(): boolean {
    return this.field.editable() && !this.field.required();
  }

  protected toggled(open: boolean): void {
    this.open.set(open);
    if (open) return;
    this.search.set('');
    describeList(this.box(), null, '');
    // Otherwise the kit blurs its text box as it closes.
    this.cascader().isFocused = false;
  }

  protected press(event: KeyboardEvent): void {
    const erases = event.key === 'Backspace' || event.key === 'Delete';
    // The kit opens on Enter, but lets it submit the form as well.
    if (event.key === 'Enter') event.preventDefault();
    else if (erases && !this.open() && this.clearable()) this.enter([]);
    else if (event.key === 'Escape' && this.open()) {
      event.stopPropagation();
      this.cascader().setMenuOpen(false);
    }
  }

  protected leave({ relatedTarget }: FocusEvent): void {
    const cascader = this.cascader();
    // Not at once: focus is also lost when the field leaves the page.
    if (relatedTarget && !cascader.el.contains(relatedTarget as Node))
      cascader.delaySetMenuOpen(false, 1);
  }

  private type({ value }: HTMLInputElement): void {
    this.search.set(value);
    this.cascader().setMenuOpen(true);
  }

  private describe(): void {
    const menu = this.cascader().menu?.nativeElement as Element | undefined;
    describeList(this.box(), menu, 'ant-cascader-menu-item');
    for (const column of menu?.querySelectorAll('ul') ?? [])
      setAttributes(column, { role: 'group' });
    for (const icon of menu?.querySelectorAll('nz-icon') ?? [])
      setAttributes(icon, { 'aria-hidden': true });
  }
}
