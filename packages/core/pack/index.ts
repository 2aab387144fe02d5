export { ChoiceWidget, type Option, type OptionGroup } from './src/bases/choice-widget';
export { DateWidget } from './src/bases/date-widget';
export { FwInput, InputWidget } from './src/bases/input-widget';
export { FwStepButtons, PanelsWidget } from './src/bases/panels-widget';
export { FwErrorMark } from './src/parts/fw-error-mark';
export { FwFrame } from './src/parts/fw-frame';
export { FwProps } from './src/parts/fw-props';
export { rove } from './src/parts/rove';
export { SHARED_WIDGETS } from './src/shared-widgets';
