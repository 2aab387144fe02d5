import { isList, isObject, own } from '../json/json';
import type { ModelReader } from '../parse/model-reader';
import { quote } from '../parse/problem';
import { ChoiceModel } from './choice-model';
import { FieldModel } from './field-model';
import { GroupModel } from './group-model';

/** A field whose value is that of one of its `cases`. */
export class VariantModel extends FieldModel {
  readonly kind = 'variant';
  override readonly children: readonly FieldModel[] = [];
  /** @internal */
  override readonly tagName: string | undefined;
  /** @internal What the discriminator holds for each case. */
  tags: readonly unknown[] = [];

  constructor(read: ModelReader) {
    super(read);
    this.tagName = read.string('discriminator');
    const cases = read.any('cases');
    const entries = isList(cases) ? [...cases.entries()] : isObject(cases) && Object.entries(cases);
    if (!entries || !entries.length) {
      const remedy = 'Give "cases": a list of fields, or an object of fields by name.';
      read.problem('cases', 'A variant needs at least one case.', remedy);
      return;
    }
    const path = read.pathOf('cases');
    this.children = read.site.parser.children(cases as object, 'item', () =>
      entries.map(([name, json]) => ({ json, path: [...path, name] })),
    );
  }

  /** @internal */
  override link(read: ModelReader): void {
    this.tags = this.children.map((model) => this.tagOf(model));
    if (this.tagName === undefined) return;
    const seen = new Set<unknown>();
    this.children.forEach((model, index) => {
      const tag = this.tags[index];
      const report = (fault: string, remedy: string): undefined =>
        read.report('invalid-property', model.path, fault, remedy);
      if (!(model instanceof GroupModel)) {
        report('With a discriminator, each case has to be an object.', 'Make this case a "group".');
      } else if (tag === undefined || typeof tag === 'object') {
        report(
          `Nothing says what ${quote(this.tagName)} holds for this case.`,
          'Write "cases" as an object whose keys are those values.',
        );
      } else if (seen.has(tag)) {
        report(`Two cases are both called ${quote(tag)}.`, 'Rename one of them.');
      }
      seen.add(tag);
    });
  }

  /** A case's own field for the discriminator can hold a number or a boolean; a name cannot. */
  private tagOf(model: FieldModel): unknown {
    const declared =
      model instanceof GroupModel && this.tagName !== undefined
        ? model.members.get(this.tagName)?.model
        : undefined;
    const onlyOption = declared instanceof ChoiceModel && declared.options.length === 1;
    const name = model.path.at(-1);
    return (
      declared?.default ??
      (typeof name === 'string' ? name : undefined) ??
      (onlyOption ? declared.options[0].value : own(model.json, 'key'))
    );
  }
}
