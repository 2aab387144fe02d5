import {
  ChangeDetectionStrategy,
  Component,
  input,
  output,
  viewChild,
  type Signal,
} from '@angular/core';
import { MatMenu, MatMenuModule } from '@angular/material/menu';
import { FwProps, type Option } from '@formwright/core/pack';

/** One level of a cascader, as a menu whose branches open further ones. */
@Component({
  selector: 'fw-material-menu-level',
  imports: [MatMenuModule, FwProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    button[aria-current] {
      --mat-menu-item-label-text-color: var(--mat-sys-primary);
      --mat-menu-item-label-text-weight: 700;
    }
  `,
  template: `
    <mat-menu #panel [fwProps]="panel" [aria-label]="label()">
      <ng-template matMenuContent>
        @for (option of options(); track option.key) {
          @let held = option.key === path().at(0)?.key;
          @if (option.children?.length) {
            <button
              mat-menu-item
              type="button"
              [attr.aria-current]="held || null"
              [disabled]="option.disabled"
              [matMenuTriggerFor]="below.menu()"
              (click)="held || !option.selectable || picked.emit([option.key])"
            >
              {{ option.label }}
            </button>
            <fw-material-menu-level
              #below
              [label]="option.label"
              [options]="option.children ?? []"
              [path]="held ? path().slice(1) : []"
              (picked)="picked.emit([option.key].concat($event))"
            />
          } @else {
            <button
              mat-menu-item
              type="button"
              [attr.aria-current]="held || null"
              [disabled]="option.disabled"
              (click)="picked.emit([option.key])"
            >
              {{ option.label }}
            </button>
          }
        } @empty {
          <button mat-menu-item type="button" disabled>{{ remark() }}</button>
        }
      </ng-template>
    </mat-menu>
  `,
})
export class MaterialMenuLevel {
  readonly label = input.required<string>();
  readonly options = input.required<readonly Option[]>();
  /** The chosen options, from this level down. */
  readonly path = input.required<readonly Option[]>();
  /** Shown in place of options when there are none. */
  readonly remark = input('');
  /** The keys from this level down to the option that was clicked. */
  readonly picked = output<string[]>();
  readonly menu: Signal<MatMenu> = viewChild.required(MatMenu);
}
