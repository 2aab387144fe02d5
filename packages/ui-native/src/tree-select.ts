import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwAria, FwIcon, FwShell } from '@formwright/core';
import { FwClear, FwNoProps, TreeWidget } from '@formwright/core/pack';
import { injectLook } from './look';

@Component({
  selector: 'fw-native-tree-select',
  imports: [FwAria, FwClear, FwIcon, FwShell],
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell>
      <div class="fw-beside">
        <div class="fwn-picker">
          <input
            type="text"
            #box
            fwAria
            role="combobox"
            aria-haspopup="tree"
            autocomplete="off"
            [class]="look.input"
            [value]="open() ? search.text() : label()"
            [placeholder]="label() || placeholder()"
            [disabled]="field.disabled()"
            [readOnly]="field.readonly()"
            [attr.aria-expanded]="open()"
            [attr.aria-controls]="ids.control + '-tree'"
            [attr.aria-activedescendant]="open() && rows().length ? ids.control + '-' + at() : null"
            (click)="show(!open())"
            (input)="type(box)"
            (keydown)="navigate($event)"
            (blur)="show(false)"
          />
          <fw-icon name="down" class="fwn-caret" />
          @if (open()) {
            <div class="fwn-popup" tabindex="-1" (mousedown)="$event.preventDefault()">
              <div role="tree" [id]="ids.control + '-tree'" [attr.aria-labelledby]="ids.label">
                @for (row of rows(); track $index) {
                  <div
                    role="treeitem"
                    class="fwn-item"
                    [id]="ids.control + '-' + $index"
                    [class.fwn-active]="$index === at()"
                    [style.padding-inline-start.rem]="row.level - 0.75"
                    [attr.aria-level]="row.level"
                    [attr.aria-expanded]="row.expanded"
                    [attr.aria-selected]="holds(row.option)"
                    [attr.aria-disabled]="row.option.disabled || null"
                    (click)="activate(row)"
                  >
                    <span
                      class="fwn-toggler"
                      (click)="$event.stopPropagation(); expand(row.option, !row.expanded)"
                    >
                      @if (row.expanded !== undefined) {
                        <fw-icon [name]="row.expanded ? 'down' : 'right'" />
                      }
                    </span>
                    <span>{{ row.option.label }}</span>
                  </div>
                }
              </div>
              @if (remark(); as remark) {
                <div class="fwn-item fw-hint">{{ remark }}</div>
              }
            </div>
          }
        </div>
        <fw-clear />
      </div>
    </fw-shell>
  `,
})
export class NativeTreeSelect extends TreeWidget {
  protected readonly look = injectLook();
}
