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
import { AntButton } from './button';
import { AntInput } from './input';
import { AntShell } from './shell';
import { AntTheme } from './theme';

const textarea: WidgetSource = () => import('./textarea').then((it) => it.AntTextarea);
const select: WidgetSource = () => import('./select').then((it) => it.AntSelect);
const pair: WidgetSource = () => import('./pair').then((it) => it.AntPair);

const PACK: Pack = {
  name: 'ant',
  theme: AntTheme,
  shell: AntShell,
  button: AntButton,
  help: () => import('./help').then((it) => it.AntHelp),
  widgets: {
    ...SHARED_WIDGETS,
    text: AntInput,
    email: AntInput,
    password: AntInput,
    tel: AntInput,
    url: AntInput,
    number: AntInput,
    integer: AntInput,
    textarea,
    json: textarea,
    select,
    multiselect: select,
    datetime: pair,
    'date-range': pair,
    section: SHARED_WIDGETS['group'],
    autocomplete: () => import('./autocomplete').then((it) => it.AntAutocomplete),
    mention: () => import('./mention').then((it) => it.AntMention),
    color: () => import('./color').then((it) => it.AntColor),
    slider: () => import('./slider').then((it) => it.AntSlider),
    rate: () => import('./rate').then((it) => it.AntRate),
    checkbox: () => import('./checkbox').then((it) => it.AntCheckbox),
    switch: () => import('./switch').then((it) => it.AntSwitch),
    radio: () => import('./radio').then((it) => it.AntRadio),
    segmented: () => import('./segmented').then((it) => it.AntSegmented),
    'checkbox-group': () => import('./checkbox-group').then((it) => it.AntCheckboxGroup),
    chips: () => import('./chips').then((it) => it.AntChips),
    tags: () => import('./tags').then((it) => it.AntTags),
    'tree-select': () => import('./tree-select').then((it) => it.AntTreeSelect),
    cascader: () => import('./cascader').then((it) => it.AntCascader),
    transfer: () => import('./transfer').then((it) => it.AntTransfer),
    date: () => import('./date').then((it) => it.AntDate),
    time: () => import('./time').then((it) => it.AntTime),
    file: () => import('./file').then((it) => it.AntFile),
    table: () => import('./table').then((it) => it.AntTable),
    card: () => import('./card').then((it) => it.AntCard),
    collapsible: () => import('./collapsible').then((it) => it.AntCollapsible),
    tabs: () => import('./tabs').then((it) => it.AntTabs),
    steps: () => import('./steps').then((it) => it.AntSteps),
    divider: () => import('./divider').then((it) => it.AntDivider),
  },
};

/** Draws forms in Ant Design, with ng-zorro-antd. The app loads the kit's stylesheet. */
export function withAnt(): FormwrightFeature {
  return withPack(PACK);
}

/** `provideFormwright(withAnt())` and the form's components, for apps built from NgModules. */
@NgModule({
  imports: [FwForm, FwField, FwTemplate],
  exports: [FwForm, FwField, FwTemplate],
  providers: [provideFormwright(withAnt())],
})
export class FormwrightAntModule {}
