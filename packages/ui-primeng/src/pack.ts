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
import { PrimeButton } from './parts/button';
import { PrimeShell } from './parts/shell';
import { type PrimeNgOptions, OPTIONS, PrimeTheme } from './theme';
import { PrimeInput } from './widgets/input';

const textarea: WidgetSource = () => import('./widgets/textarea').then((it) => it.PrimeTextarea);
const choices: WidgetSource = () => import('./widgets/choices').then((it) => it.PrimeChoices);
const toggles: WidgetSource = () => import('./widgets/toggles').then((it) => it.PrimeToggles);
const pair: WidgetSource = () => import('./widgets/pair').then((it) => it.PrimePair);

const PACK: Pack = {
  name: 'primeng',
  theme: PrimeTheme,
  button: PrimeButton,
  shell: PrimeShell,
  help: () => import('./parts/help').then((it) => it.PrimeHelp),
  widgets: {
    ...SHARED_WIDGETS,
    text: PrimeInput,
    email: PrimeInput,
    password: PrimeInput,
    tel: PrimeInput,
    url: PrimeInput,
    number: PrimeInput,
    integer: PrimeInput,
    textarea,
    json: textarea,
    radio: choices,
    'checkbox-group': choices,
    segmented: toggles,
    chips: toggles,
    datetime: pair,
    'date-range': pair,
    autocomplete: () => import('./widgets/autocomplete').then((it) => it.PrimeAutocomplete),
    mention: () => import('./widgets/mention').then((it) => it.PrimeMention),
    color: () => import('./widgets/color').then((it) => it.PrimeColor),
    slider: () => import('./widgets/slider').then((it) => it.PrimeSlider),
    rate: () => import('./widgets/rate').then((it) => it.PrimeRate),
    checkbox: () => import('./widgets/checkbox').then((it) => it.PrimeCheckbox),
    switch: () => import('./widgets/switch').then((it) => it.PrimeSwitch),
    select: () => import('./widgets/select').then((it) => it.PrimeSelect),
    multiselect: () => import('./widgets/multiselect').then((it) => it.PrimeMultiselect),
    'tree-select': () => import('./widgets/tree-select').then((it) => it.PrimeTreeSelect),
    cascader: () => import('./widgets/cascader').then((it) => it.PrimeCascader),
    tags: () => import('./widgets/tags').then((it) => it.PrimeTags),
    transfer: () => import('./widgets/transfer').then((it) => it.PrimeTransfer),
    date: () => import('./widgets/date').then((it) => it.PrimeDate),
    time: () => import('./widgets/time').then((it) => it.PrimeTime),
    file: () => import('./widgets/file').then((it) => it.PrimeFile),
    table: () => import('./widgets/table').then((it) => it.PrimeTable),
    section: () => import('./widgets/section').then((it) => it.PrimeSection),
    card: () => import('./widgets/card').then((it) => it.PrimeCard),
    collapsible: () => import('./widgets/collapsible').then((it) => it.PrimeCollapsible),
    tabs: () => import('./widgets/tabs').then((it) => it.PrimeTabs),
    steps: () => import('./widgets/steps').then((it) => it.PrimeSteps),
    divider: () => import('./widgets/divider').then((it) => it.PrimeDivider),
  },
};

/**
 * Draws forms in PrimeNG, with the theme that the app gave to `providePrimeNG`, or else with Aura.
 *
 * @example
 * ```ts
 * providers: [provideFormwright(withPrimeNg())]
 * ```
 */
export function withPrimeNg(options: PrimeNgOptions = {}): FormwrightFeature {
  return { providers: [...withPack(PACK).providers, { provide: OPTIONS, useValue: options }] };
}

/** `provideFormwright(withPrimeNg())` and the form's components, for apps built from NgModules. */
@NgModule({
  imports: [FwForm, FwField, FwTemplate],
  exports: [FwForm, FwField, FwTemplate],
  providers: [provideFormwright(withPrimeNg())],
})
export class FormwrightPrimeNgModule {}
