import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FwAria, FwButton, FwShell } from '@formwright/core';
import { FwSearchBox, FwNoProps, TransferWidget } from '@formwright/core/pack';
import { injectLook } from './look';

@Component({
  selector: 'fw-native-transfer',
  imports: [FwAria, FwButton, FwSearchBox, FwShell],
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <div fwAria role="group" class="fwn-transfer">
        @for (side of sides(); track side.name) {
          <div role="group" class="fwn-side" [attr.aria-label]="field.message(side.name)">
            <div class="fw-beside">
              <strong>{{ field.message(side.name) }} ({{ side.count }})</strong>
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
            <div class="fwn-list">
              @for (option of side.options; track option.key) {
                @if (heading(side, $index); as heading) {
                  <div class="fwn-heading">{{ heading }}</div>
                }
                <label [class]="look.checkRow"
                  ><input
                    #box
                    type="checkbox"
                    [class]="look.check"
                    [checked]="marked(option)"
                    [disabled]="!field.editable() || option.disabled"
                    (change)="mark(option, box.checked)"
                  />
                  {{ option.label }}</label
                >
              }
              @if ($first) {
                <div class="fw-hint">{{ available.remark() }}</div>
              }
            </div>
          </div>
        }
      </div>
    </fw-shell>
  `,
})
export class NativeTransfer extends TransferWidget {
  protected readonly look = injectLook();
}
