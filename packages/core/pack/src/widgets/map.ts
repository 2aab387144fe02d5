import {
  ChangeDetectionStrategy,
  Component,
  inject,
  Injector,
  input,
  runInInjectionContext,
  type OnInit,
} from '@angular/core';
import { ArrayLayoutWidget, FieldContext, FwOutlet, FwSlots } from '@formwright/core';
import type { FieldState, MapState } from '@formwright/core/model';
import { FwAddRow, FwRowTools } from '@formwright/core/pack/rows';
import { FwFrame } from '../parts/fw-frame';
import { FwNoProps } from '../parts/fw-props';
import { injectHelperField } from '../parts/helper-field';

/** The text box in which the user names one entry. */
@Component({
  selector: 'fw-entry-name',
  imports: [FwOutlet],
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<fw-outlet [field]="name" />',
})
export class EntryName implements OnInit {
  readonly row = input.required<FieldState>();

  protected name!: FieldState;
  private readonly map = inject<FieldContext<MapState>>(FieldContext).field;
  private readonly injector = inject(Injector);

  ngOnInit(): void {
    const { map } = this;
    const row = this.row();
    const read = () => {
      const value = map.keyOf(row);
      const fault = map.shownErrors().find(({ type }) => type === 'key');
      const error =
        fault && (!value || map.children().find((it) => map.keyOf(it) === value) !== row)
          ? fault
          : undefined;
      return { label: map.message('entryName'), value, error: error?.message };
    };
    const rename = (name: unknown): void => map.rename(row, String(name ?? ''));
    this.name = runInInjectionContext(this.injector, () =>
      injectHelperField(map, { type: 'text' }, read, rename),
    );
    // A new entry is filled in from its name onwards.
    if (row.focusRequest() && !map.keyOf(row)) {
      row.focusRequest.set(false);
      this.name.focus();
    }
  }
}

@Component({
  selector: 'fw-map',
  imports: [FwSlots, EntryName, FwAddRow, FwFrame, FwOutlet, FwRowTools],
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './rows.css',
  template: `
    <fw-frame>
      <div class="fw-rows">
        <ng-container *fwSlots="let row of slots()">
          @if (isGap(row)) {
            <div class="fw-gap" aria-hidden="true" [style.height.px]="row.height"></div>
          } @else {
            <div class="row entry">
              <fw-entry-name [row]="row" />
              <fw-outlet [field]="row" />
              <fw-row-tools [row]="row" />
            </div>
          }
        </ng-container>
      </div>
      <fw-add-row />
    </fw-frame>
  `,
})
export class MapWidget extends ArrayLayoutWidget<MapState> {}
