export type { FormButtons } from './src/form/form-buttons';
export type { FieldEvent } from './src/form/form-host';
export { FwField } from './src/form/fw-field';
export { FwForm } from './src/form/fw-form';
export { FwTemplate, type FwTemplateContext } from './src/form/fw-template';
export { FwAria, FwInnerAria } from './src/parts/fw-aria';
export { FwButton } from './src/parts/fw-button';
export { FwErrors } from './src/parts/fw-errors';
export { FwHelp } from './src/parts/fw-help';
export { FwIcon, type IconName } from './src/parts/fw-icon';
export { FwShell } from './src/parts/fw-shell';
export {
  FORM_MODEL_MAP,
  withOptions,
  withPack,
  withPlugin,
  type BrowserPlugin,
  type FormwrightFeature,
  type FormwrightOptions,
  type Pack,
  type TypeDescription,
  type WidgetLooks,
  type WidgetSource,
} from './src/setup/features';
export { injectSetup } from './src/setup/inject-setup';
export { provideFormwright } from './src/setup/provide-formwright';
export { WidgetRegistry } from './src/setup/widget-registry';
export { withHttpClient } from './src/setup/with-http-client';
export { ArrayLayoutWidget } from './src/widgets/array-layout-widget';
export { ControlWidget } from './src/widgets/control-widget';
export { FieldContext, type FieldIds } from './src/widgets/field-context';
export { FwFields } from './src/widgets/fw-fields';
export { FwFocusTarget } from './src/widgets/fw-focus-target';
export { FwOutlet } from './src/widgets/fw-outlet';
export { ObjectLayoutWidget } from './src/widgets/object-layout-widget';
export { FwWrapped } from './src/widgets/widget-mount';
export { Widget } from './src/widgets/widget';
export type { Gap, Slot } from './src/window/field-window';
export { FwSlots } from './src/window/fw-slots';
