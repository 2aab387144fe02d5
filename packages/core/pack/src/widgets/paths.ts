import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FwAria, FwOutlet, FwShell } from '@formwright/core';
import type { ControlState } from '@formwright/core/model';
import { CascaderWidget } from '../bases/cascader-widget';
import type { Option } from '../bases/choice-widget';
import { FwNoProps } from '../parts/fw-props';
import { injectHelperField } from '../parts/helper-field';

interface PathOption {
  /** The keys along the path, as JSON. */
  readonly value: string;
  readonly label: string;
  readonly disabled: boolean;
}

function toOption(path: readonly Option[]): PathOption {
  return {
    value: JSON.stringify(path.map((step) => step.key)),
    label: path.map((step) => step.label).join(' / '),
    disabled: path.some((step) => step.disabled),
  };
}

function toPaths(options: readonly Option[], above: readonly Option[] = []): PathOption[] {
  return options.flatMap((option) => [
    toOption([...above, option]),
    ...toPaths(option.children ?? [], [...above, option]),
  ]);
}

/** A cascader with too many options for its menus, as the pack's own list of paths. */
@Component({
  selector: 'fw-paths',
  imports: [FwAria, FwOutlet, FwShell],
  hostDirectives: [FwNoProps],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-shell kind="multiple">
      <div fwAria role="group"><fw-outlet cell class="fw-part" [field]="list" /></div>
    </fw-shell>
  `,
})
export class PathsWidget extends CascaderWidget {
  private loads = 0;
  private readonly held = computed(() => (this.path().length ? toOption(this.path()) : undefined));
  private readonly paths = computed(() => ({ options: toPaths(this.tree()), load: ++this.loads }));

  protected readonly list: ControlState = injectHelperField(
    this.field,
    {
      type: 'select',
      options: {
        source: 'helper',
        params: { wanted: '$context.extra', ...(this.field.searches() && { text: '$search' }) },
      },
    },
    () => ({
      label: this.context.name(),
      value: this.held()?.value,
      error: this.context.error(),
      extra: [this.paths().load, this.held()?.value],
    }),
    (keys) => this.enter(this.fromControl(JSON.parse(String(keys ?? '[]')) as string[])),
    ({ text }) => {
      this.field.search(String(text ?? ''));
      const [{ options }, held] = [this.paths(), this.held()];
      return !held || options.some((it) => it.value === held.value) ? options : [...options, held];
    },
  );
}
