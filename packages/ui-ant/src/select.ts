import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwInnerAria, FwShell } from '@formwright/core';
import { ChoiceWidget, FwProps } from '@formwright/core/pack';
import { NzSelectComponent, type NzSelectOptionInterface } from 'ng-zorro-antd/select';
import { AntKey } from './parts/capture';
import { AntCombobox } from './parts/combobox';
import { injectKit } from './parts/kit';
import { AntLock } from './parts/lock';
import { AntShown } from './parts/shown-value';

@Component({
  selector: 'fw-ant-select',
  imports: [
    ReactiveFormsModule,
    NzSelectComponent,
    AntCombobox,
    AntKey,
    AntLock,
    AntShown,
    FwInnerAria,
    FwProps,
    FwShell,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let searches = field.model.multiple || kit.prop('nzShowSearch', search.offered());
    <fw-shell>
      <nz-select
        #select
        nzServerSearch
        fwAntLock
        fwInnerAria="input"
        [fwAntCombobox]="searches"
        [fwAntShown]="shown()"
        [fwProps]="select"
        fwPropsExcept="nzMode nzOptions nzOpen nzServerSearch compareWith"
        [nzMode]="field.model.multiple ? 'multiple' : 'default'"
        [nzOptions]="items()"
        [nzShowSearch]="searches"
        [nzAllowClear]="clearable()"
        [nzLoading]="field.loading()"
        [nzStatus]="kit.status()"
        [nzPlaceHolder]="placeholder()"
        [nzNotFoundContent]="field.message(field.loading() ? 'loading' : 'noOptions')"
        [formControl]="control"
        (nzOnSearch)="search.set($event)"
        (fwAntKey)="clearByKey($event)"
      />
    </fw-shell>
  `,
})
export class AntSelect extends ChoiceWidget {
  protected readonly kit = injectKit();
  protected readonly shown = computed(() =>
    this.chosen()
      .map((option) => option.label)
      .join(', '),
  );
  /** The kit takes the labels of the value from its options, so those that do not match are hidden. */
  protected readonly items = computed((): NzSelectOptionInterface[] => {
    const matches = new Set(this.search.matches());
    return this.groups().flatMap(({ label: groupLabel, options }) =>
      options.map((option) => ({
        value: option.key,
        label: option.label,
        disabled: option.disabled,
        hide: !matches.has(option),
        groupLabel,
      })),
    );
  });

  protected clearable(): boolean {
    return this.field.editable() && !this.field.required();
  }

  /** The kit's clear icon is only for a mouse. */
  protected clearByKey(event: KeyboardEvent): void {
    const erases = event.key === 'Backspace' || event.key === 'Delete';
    if (!erases || this.field.model.multiple || this.search.text() || !this.clearable()) return;
    event.stopPropagation();
    this.choose([]);
  }
}
