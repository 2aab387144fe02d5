import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  untracked,
  viewChild,
} from '@angular/core';
import { FwInnerAria, FwShell } from '@formwright/core';
import { CascaderWidget, FwClear, FwProps, type Option } from '@formwright/core/pack';
import { CascadeSelect } from 'primeng/cascadeselect';
import { spokenValue } from '../parts/combobox';
import { PrimeDropdown } from '../parts/dropdown';
import { intercept } from '../parts/intercept';
import { LEVELS_IN_PLACE } from '../parts/levels-in-place';
import { injectLook } from '../parts/look';
import { DROPDOWN } from '../parts/markup';
import { mirror } from '../parts/mirror';

/** An option with its whole path as `id`, because one value can stand under two parents. */
interface Entry {
  readonly id: string;
  readonly label: string;
  readonly disabled: boolean;
  readonly children: Entry[];
}

/** Levels unfold in place, as the kit has them on a phone: beside a wide field there is no room. */
@Component({
  selector: 'fw-primeng-cascader',
  imports: [CascadeSelect, FwClear, FwInnerAria, FwProps, FwShell, PrimeDropdown],
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [LEVELS_IN_PLACE],
  template: `
    <fw-shell>
      <div class="fwp-dropdown">
        <p-cascadeselect
          ${DROPDOWN}
          optionLabel="label"
          [id]="ids.control + '-kit'"
          optionGroupLabel="label"
          optionValue="id"
          optionDisabled="disabled"
          panelStyleClass="p-cascadeselect-mobile-active"
          [optionGroupChildren]="levels()"
          [options]="$any(entries())"
          [focusOnHover]="false"
          [disabled]="field.disabled()"
          [pt]="parts()"
          (onChange)="follow($event.value)"
          (onGroupChange)="follow($any($event).value.id)"
          (keydown)="descend($event)"
        >
          <ng-template #value>
            <span [class.fwp-placeholder]="!path().length">{{
              pathText() || placeholder() || '&nbsp;'
            }}</span>
          </ng-template>
          <ng-template #option let-entry>
            <span [class.fwp-barred]="entry.disabled">{{ entry.label }}</span>
          </ng-template>
          <ng-template #footer>
            @if (!entries().length) {
              <div class="fwp-remark">
                {{ field.message(field.loading() ? 'loading' : 'noOptions') }}
              </div>
            }
          </ng-template>
        </p-cascadeselect>
        <fw-clear />
      </div>
    </fw-shell>
  `,
})
export class PrimeCascader extends CascaderWidget {
  protected readonly look = injectLook();
  protected readonly entries = computed(() => toEntries(this.tree(), []));
  protected readonly levels = computed(() => Array<string>(depth(this.entries())).fill('children'));
  protected readonly parts = computed((): object => ({
    hiddenInput: spokenValue(this.pathText(), this.field.readonly()),
    list: { id: `${this.ids.control}-kit_tree`, 'aria-labelledby': this.ids.label },
  }));
  private readonly kit = viewChild.required(CascadeSelect);

  constructor() {
    super();
    // The kit empties itself whenever its options change, so it is not bound to the control.
    afterRenderEffect(() => {
      this.entries();
      this.show();
    });
    // The kit throws on a sideways key while it is on no option.
    intercept(['keydown'], (event) => {
      mirror(event);
      const { index } = this.kit().focusedOptionInfo();
      if (event.code === 'ArrowLeft' && !(index >= 0)) event.stopPropagation();
    });
  }

  protected follow(id: string | null): void {
    if (id === null) return;
    const keys = JSON.parse(id) as string[];
    if (find(this.entries(), id)?.disabled) this.show();
    else this.enter(this.fromControl(keys));
  }

  /** The kit's first right arrow only opens a branch. This goes into it as well. */
  protected descend(event: KeyboardEvent): void {
    if (event.code !== 'ArrowRight') return;
    const kit = this.kit();
    const at: unknown = kit.visibleOptions()[kit.focusedOptionInfo().index];
    if (at && kit.isSelected(at)) kit.onArrowRightKey(event);
  }

  /** The kit cannot open on a value that it does not offer. */
  private show(): void {
    const id = JSON.stringify(this.path().map((option) => option.key));
    const offered = find(this.entries(), id);
    untracked(() => this.kit().writeValue(offered ? id : null));
  }
}

function toEntries(options: readonly Option[], above: readonly string[]): Entry[] {
  return options.map(({ key, label, disabled, children }) => ({
    id: JSON.stringify([...above, key]),
    label,
    disabled,
    children: disabled ? [] : toEntries(children ?? [], [...above, key]),
  }));
}

function depth(entries: readonly Entry[]): number {
  return entries.reduce((most, entry) => Math.max(most, 1 + depth(entry.children)), 0);
}

function find(entries: readonly Entry[], id: string): Entry | undefined {
  for (const entry of entries) {
    const found = entry.id === id ? entry : find(entry.children, id);
    if (found) return found;
  }
  return undefined;
}
