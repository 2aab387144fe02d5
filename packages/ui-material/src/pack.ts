import { NgModule } from '@angular/core';
import {
  FwField,
  FwForm,
  FwTemplate,
  provideFormwright,
  withPack,
  type FormwrightFeature,
  type Pack,
  type WidgetSource,
} from '@formwright/core';
import { SHARED_WIDGETS } from '@formwright/core/pack';
import { MaterialButton } from './button';
import { MaterialInput } from './input';
import { MaterialTheme } from './theme';

const textarea: WidgetSource = () => import('./textarea').then((it) => it.MaterialTextarea);
const select: WidgetSource = () => import('./dropdown').then((it) => it.MaterialDropdown);

const PACK: Pack = {
  name: 'material',
  theme: MaterialTheme,
  button: MaterialButton,
  help: () => import('./help').then((it) => it.MaterialHelp),
  widgets: {
    ...SHARED_WIDGETS,
    text: MaterialInput,
    email: MaterialInput,
    password: MaterialInput,
    tel: MaterialInput,
    url: MaterialInput,
    number: MaterialInput,
    integer: MaterialInput,
    textarea: textarea,
    json: textarea,
    checkbox: () => import('./checkbox').then((it) => it.MaterialCheckbox),
    switch: () => import('./switch').then((it) => it.MaterialSwitch),
    select: select,
    multiselect: select,
    // mat-select has no search and draws every option, so long lists get a combobox instead.
    'select:search': () => import('./combobox').then((it) => it.MaterialCombobox),
    'multiselect:search': () => import('./multi-combobox').then((it) => it.MaterialMultiCombobox),
    radio: () => import('./radio').then((it) => it.MaterialRadio),
    date: () => import('./date').then((it) => it.MaterialDate),
    autocomplete: () => import('./autocomplete').then((it) => it.MaterialAutocomplete),
    mention: () => import('./mention').then((it) => it.MaterialMention),
    color: () => import('./color').then((it) => it.MaterialColor),
    slider: () => import('./slider').then((it) => it.MaterialSlider),
    segmented: () => import('./segmented').then((it) => it.MaterialSegmented),
    'checkbox-group': () => import('./checkbox-group').then((it) => it.MaterialCheckboxGroup),
    chips: () => import('./chips').then((it) => it.MaterialChips),
    tags: () => import('./tags').then((it) => it.MaterialTags),
    'tree-select': () => import('./tree-select').then((it) => it.MaterialTreeSelect),
    cascader: () => import('./cascader').then((it) => it.MaterialCascader),
    transfer: () => import('./transfer').then((it) => it.MaterialTransfer),
    time: () => import('./time').then((it) => it.MaterialTime),
    'date-range': () => import('./date-range').then((it) => it.MaterialDateRange),
    file: () => import('./file').then((it) => it.MaterialFile),
    table: () => import('./table').then((it) => it.MaterialTable),
    card: () => import('./card').then((it) => it.MaterialCard),
    collapsible: () => import('./collapsible').then((it) => it.MaterialCollapsible),
    tabs: () => import('./tabs').then((it) => it.MaterialTabs),
    steps: () => import('./steps').then((it) => it.MaterialSteps),
    divider: () => import('./divider').then((it) => it.MaterialDivider),
    section: SHARED_WIDGETS['group'],
  },
};

/** Draws forms in Angular Material. The app supplies the Material theme. */
export function withMaterial(): FormwrightFeature {
  return withPack(PACK);
}

/** `provideFormwright(withMaterial())` and the form's components, for apps built from NgModules. */
@NgModule({
  imports: [FwForm, FwField, FwTemplate],
  exports: [FwForm, FwField, FwTemplate],
  providers: [provideFormwright(withMaterial())],
})
export class FormwrightMaterialModule {}
