export type { WidgetCase } from './src/conformance/cases';
export {
  checkConformance,
  describeConformance,
  type ConformanceFailure,
  type ConformanceOptions,
} from './src/conformance/suite';
export type { Answer, Driver } from './src/harness/drivers';
export { FieldHarness } from './src/harness/field-harness';
export { FormHarness } from './src/harness/form-harness';
export type { User } from './src/harness/user';
