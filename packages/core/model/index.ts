export { defineForm } from './src/definition/define-form';
export type {
  BaseDefinition,
  ChoiceDefinition,
  CollectionDefinition,
  ControlDefinition,
  DataDefinition,
  FieldDefinition,
  FieldTypes,
  FollowUpDefinition,
  FormDefinition,
  LayoutDefinition,
  OptionDefinition,
  RemoteOptionsDefinition,
  StaticDefinition,
  TextDefinition,
  ValidatorDefinition,
} from './src/definition/definition';
export { formBuilder, type BuildFields, type FormBuilder } from './src/definition/form-builder';
export type { DeepPartial, FormValue } from './src/definition/form-value';
export type { Expression, ExpressionFunction } from './src/expression/expression';
export type { Text } from './src/expression/template';
export { formatPath, sameValue, type JsonObject, type Path } from './src/json/json';
export {
  ENGLISH_MESSAGES,
  type BuiltInMessages,
  type Messages,
  type Translator,
} from './src/messages/messages';
export { ChoiceModel, type ChoiceShape } from './src/models/choice-model';
export { ArrayModel, type CollectionModel, type MapModel } from './src/models/collection-models';
export { ControlModel } from './src/models/control-model';
export type { FieldKind, FieldModel } from './src/models/field-model';
export type { FileModel } from './src/models/file-model';
export { FormModel } from './src/models/form-model';
export { GroupModel } from './src/models/group-model';
export { LayoutModel, StaticModel } from './src/models/layout-models';
export type { EventActions, PartClasses, Span } from './src/models/presentation';
export { NumberModel, TextModel, type TemporalModel } from './src/models/scalar-models';
export type { FieldSettings } from './src/models/settings';
export type { VariantModel } from './src/models/variant-model';
export type { ModelReader } from './src/parse/model-reader';
export { parseForm, type ParseOptions } from './src/parse/parse-form';
export { readJson, readText } from './src/parse/read-json';
export { DefinitionError, type Problem, type ProblemCode } from './src/parse/problem';
export type {
  Action,
  ActionEvent,
  Migration,
  ModelFactory,
  OptionSource,
  Plugin,
} from './src/plugin';
export { fromApplicationModel, toApplicationModel } from './src/pointers';
export type { Choice } from './src/remote/choice';
export type { Transport, TransportRequest, TransportResponse } from './src/remote/transport';
export {
  validateSubmission,
  type SubmissionOptions,
  type SubmissionResult,
} from './src/server/validate-submission';
export type { ChoiceState } from './src/state/choice-state';
export type { CollectionState } from './src/state/collection-state';
export type { ContainerState } from './src/state/container-state';
export type { ControlState } from './src/state/control-state';
export type { FieldState } from './src/state/field-state';
export type { FileEntry, FileState } from './src/state/file-state';
export { createForm, type Form, type FormSettings, type FormStatus } from './src/state/form';
export type { FormOptions } from './src/state/form-options';
export type { LayoutState } from './src/state/layout-state';
export type { MapState } from './src/state/map-state';
export type { SubmitResult } from './src/state/submission';
export { UnreadText } from './src/state/unread-text';
export type { VariantState } from './src/state/variant-state';
export type {
  AsyncValidator,
  FormError,
  Validator,
  ValidatorFailure,
  ValidatorInput,
  ValidatorResult,
} from './src/validation/validator';
export { withinTime } from './src/validation/within-time';
export { toJsonSchema, type SchemaOptions, type SchemaResult } from './src/schema/to-json-schema';
