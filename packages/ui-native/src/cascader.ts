import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FwAria, FwShell } from '@formwright/core';
import { CascaderWidget, FwNoProps } from '@formwright/core/pack';
import { injectLook } from './look';

/** A select for each level. Choosing in one opens the next. */
@Component({
  selector: 'fw-native-cascader',
  imports: [FwAria, FwShell],
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <div fwAria role="group" class="fwn-levels">
        @for (level of levels(); track $index; let depth = $index) {
          <select
            #select
            [class]="look.select"
            [attr.aria-label]="depth ? path()[depth - 1].label : context.name()"
            [attr.aria-invalid]="context.error() ? true : null"
            [attr.aria-describedby]="context.describedBy()"
            [attr.aria-required]="(field.required() && !depth) || null"
            [disabled]="field.disabled()"
            (change)="follow(depth, select)"
          >
            <option value="" [selected]="!path()[depth]" [disabled]="field.readonly()">
              {{ depth ? '' : placeholder() }}
            </option>
            @for (option of level; track option.key) {
              @let held = option.key === path().at(depth)?.key;
              <option
                [value]="option.key"
                [selected]="held"
                [disabled]="!held && (option.disabled || field.readonly())"
              >
                {{ option.label }}
              </option>
            }
          </select>
        }
      </div>
    </fw-shell>
  `,
})
export class NativeCascader extends CascaderWidget {
  protected readonly look = injectLook();
  /** The options of each select: the top level, and the children of every chosen option. */
  protected readonly levels = computed(() =>
    [this.tree(), ...this.path().map((option) => option.children ?? [])]
      .map((level, depth) => [
        ...level,
        ...this.path()
          .slice(depth, depth + 1)
          .filter((it) => it.choice.missing),
      ])
      .filter((level, depth) => depth === 0 || level.length > 0),
  );

  protected follow(depth: number, select: HTMLSelectElement): void {
    const above = this.path()
      .slice(0, depth)
      .map((option) => option.key);
    this.enter(this.fromControl([...above, select.value]));
    select.value = this.path().at(depth)?.key ?? '';
  }
}
