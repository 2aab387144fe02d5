import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatListModule, MatListOption, type MatSelectionListChange } from '@angular/material/list';
import { FwAria, FwButton, FwShell } from '@formwright/core';
import {
  FwProps,
  FwSearchBox,
  injectProps,
  TransferWidget,
  type Option,
} from '@formwright/core/pack';

/** Options are disabled one by one: a list that starts disabled never gets a tab stop back. */
@Component({
  selector: 'fw-material-transfer',
  imports: [MatListModule, FwAria, FwButton, FwProps, FwSearchBox, FwShell],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './transfer.css',
  template: `
    <fw-shell kind="multiple">
      <div fwAria role="group" class="sides" [class.invalid]="context.error()">
        @for (side of sides(); track side.name) {
          <div role="group" class="side" [attr.aria-label]="field.message(side.name)">
            <div class="fw-beside head">
              <span>{{ field.message(side.name) }} ({{ side.count }})</span>
              <fw-button
                [icon]="$first ? 'right' : 'left'"
                [label]="field.message($first ? 'moveToSelected' : 'moveToAvailable')"
                [disabled]="field.disabled()"
                [inactive]="!leaving(side).length"
                (pressed)="move(side)"
              />
            </div>
            @if ($first && search.offered()) {
              <fw-search-box [search]="available" />
            }
            <div class="list">
              @if (side.options.length) {
                <mat-selection-list
                  [attr.aria-label]="field.message(side.name)"
                  (selectionChange)="follow($event)"
                >
                  @for (option of side.options; track option.key) {
                    @if (heading(side, $index); as heading) {
                      <div class="heading">{{ heading }}</div>
                    }
                    <mat-list-option
                      #item
                      togglePosition="before"
                      [fwProps]="item"
                      [value]="option.key"
                      [selected]="marked(option)"
                      [disabled]="!field.editable() || option.disabled"
                      >{{ option.label }}</mat-list-option
                    >
                  }
                </mat-selection-list>
              }
              @if ($first && available.remark(); as remark) {
                <div class="fw-hint remark">{{ remark }}</div>
              }
            </div>
          </div>
        }
      </div>
    </fw-shell>
  `,
})
export class MaterialTransfer extends TransferWidget {
  constructor() {
    super();
    injectProps(MatListOption);
  }

  protected follow({ options }: MatSelectionListChange): void {
    for (const { value, selected } of options) this.mark(this.option(value) as Option, selected);
  }
}
