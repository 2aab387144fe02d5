import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatInput } from '@angular/material/input';
import { MatMenuTrigger } from '@angular/material/menu';
import { FwAria } from '@formwright/core';
import { CascaderWidget, FwClear } from '@formwright/core/pack';
import { FIELD_PARTS, inFormField } from './parts/form-field';
import { MaterialMenuLevel } from './parts/menu-level';

@Component({
  selector: 'fw-material-cascader',
  imports: [FIELD_PARTS, MatInput, MatMenuTrigger, MaterialMenuLevel, FwAria, FwClear],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: 'input { cursor: pointer; text-overflow: ellipsis; }',
  template: inFormField(`
    <input
      #trigger="matMenuTrigger"
      matInput
      fwAria
      fwMaterialControl
      readonly
      role="combobox"
      [id]="ids.control"
      [value]="pathText()"
      [placeholder]="placeholder()"
      [disabled]="field.disabled()"
      [attr.aria-readonly]="field.readonly()"
      [matMenuTriggerFor]="field.editable() ? top.menu() : null"
      (keydown)="open($event, trigger)"
    />
    <fw-clear matIconSuffix />
    <span matIconSuffix class="fwm-caret"></span>
    <fw-material-menu-level
      #top
      [label]="context.name()"
      [options]="tree()"
      [path]="path()"
      [remark]="field.message(field.loading() ? 'loading' : 'noOptions')"
      (picked)="enter(fromControl($event))"
    />
  `),
})
export class MaterialCascader extends CascaderWidget {
  /** The trigger counts on being a button, which these keys would click. */
  protected open(event: KeyboardEvent, trigger: MatMenuTrigger): void {
    if (
      !this.field.editable() ||
      trigger.menuOpen ||
      !['ArrowDown', 'Enter', ' '].includes(event.key)
    )
      return;
    event.preventDefault();
    event.stopPropagation();
    trigger.openMenu();
  }
}
