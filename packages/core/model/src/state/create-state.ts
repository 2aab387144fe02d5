import { ChoiceModel } from '../models/choice-model';
import { ArrayModel, MapModel } from '../models/collection-models';
import { ControlModel } from '../models/control-model';
import { FileModel } from '../models/file-model';
import { GroupModel } from '../models/group-model';
import { LayoutModel } from '../models/layout-models';
import { VariantModel } from '../models/variant-model';
import { ArrayState } from './array-state';
import { ChoiceState } from './choice-state';
import { ControlState } from './control-state';
import type { StateFactory } from './environment';
import { FieldState } from './field-state';
import { FileState } from './file-state';
import { GroupState } from './group-state';
import { LayoutState } from './layout-state';
import { MapState } from './map-state';
import { TupleState } from './tuple-state';
import { VariantState } from './variant-state';

/** A custom model gets the state of the built-in class that it extends. */
export const createState: StateFactory = (model, parent, env) => {
  if (model instanceof ChoiceModel) return new ChoiceState(model, parent, env);
  if (model instanceof FileModel) return new FileState(model, parent, env);
  if (model instanceof ControlModel) return new ControlState(model, parent, env);
  if (model instanceof GroupModel && model.tuple) return new TupleState(model, parent, env);
  if (model instanceof GroupModel) return new GroupState(model, parent, env);
  if (model instanceof ArrayModel) return new ArrayState(model, parent, env);
  if (model instanceof MapModel) return new MapState(model, parent, env);
  if (model instanceof VariantModel) return new VariantState(model, parent, env);
  if (model instanceof LayoutModel) return new LayoutState(model, parent, env);
  return new FieldState(model, parent, env);
};
