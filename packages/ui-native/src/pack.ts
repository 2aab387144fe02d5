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
import { NativeButton } from './button';
import { NativeInput } from './input';
import { LOOK, LOOKS, type NativeOptions } from './look';
import { NativeTheme } from './theme';

const choices: WidgetSource = () => import('./choices').then((it) => it.NativeChoices);
const textarea: WidgetSource = () => import('./textarea').then((it) => it.NativeTextarea);
const checkbox: WidgetSource = () => import('./checkbox').then((it) => it.NativeCheckbox);
const select: WidgetSource = () => import('./select').then((it) => it.NativeSelect);

const PACK: Pack = {
  name: 'native',
  theme: NativeTheme,
  button: NativeButton,
  widgets: {
    ...SHARED_WIDGETS,
    text: NativeInput,
    email: NativeInput,
    password: NativeInput,
    tel: NativeInput,
    url: NativeInput,
    number: NativeInput,
    integer: NativeInput,
    textarea: textarea,
    json: textarea,
    checkbox: checkbox,
    switch: checkbox,
    select: select,
    multiselect: select,
    radio: choices,
    segmented: choices,
    'checkbox-group': choices,
    chips: choices,
    autocomplete: () => import('./autocomplete').then((it) => it.NativeAutocomplete),
    mention: () => import('./mention').then((it) => it.NativeMention),
    tags: () => import('./tags').then((it) => it.NativeTags),
    slider: () => import('./slider').then((it) => it.NativeSlider),
    color: () => import('./color').then((it) => it.NativeColor),
    time: () => import('./time').then((it) => it.NativeTime),
    cascader: () => import('./cascader').then((it) => it.NativeCascader),
    transfer: () => import('./transfer').then((it) => it.NativeTransfer),
    'tree-select': () => import('./tree-select').then((it) => it.NativeTreeSelect),
    date: () => import('./date').then((it) => it.NativeDate),
    section: () => import('./section').then((it) => it.NativeSection),
    collapsible: () => import('./collapsible').then((it) => it.NativeCollapsible),
    tabs: () => import('./tabs').then((it) => it.NativeTabs),
    steps: () => import('./steps').then((it) => it.NativeSteps),
    divider: () => import('./divider').then((it) => it.NativeDivider),
  },
};

/** Draws forms in plain HTML: in its own look, or with the classes of a CSS framework. */
export function withNative({ preset = 'default' }: NativeOptions = {}): FormwrightFeature {
  return { providers: [...withPack(PACK).providers, { provide: LOOK, useValue: LOOKS[preset] }] };
}

/** `provideFormwright(withNative())` and the form's components, for apps built from NgModules. */
@NgModule({
  imports: [FwForm, FwField, FwTemplate],
  exports: [FwForm, FwField, FwTemplate],
  providers: [provideFormwright(withNative())],
})
export class FormwrightNativeModule {}
