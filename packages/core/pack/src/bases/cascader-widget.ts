import { computed, Directive, type Signal } from '@angular/core';
import { ChoiceWidget, type Option } from './choice-widget';

/** The base of `cascader`. The control holds the keys along the chosen path. */
@Directive()
export abstract class CascaderWidget extends ChoiceWidget<string[]> {
  /** The options along the value's path. A step that is not offered is shown as it is stored. */
  protected readonly path: Signal<readonly Option[]> = computed(() => {
    let level = this.tree();
    return [this.field.shown() ?? []].flat().map((value) => {
      const key = this.field.keyOf(value);
      const label = typeof value === 'object' ? JSON.stringify(value) : String(value);
      const choice = {
        value,
        label,
        disabled: false,
        group: undefined,
        children: undefined,
        missing: true as const,
      };
      const option = level.find((it) => it.key === key) ?? {
        ...choice,
        key,
        selectable: true,
        choice,
      };
      level = option.children ?? [];
      return option;
    });
  });

  protected pathText(): string {
    return this.path()
      .map((option) => option.label)
      .join(' / ');
  }

  /** The same value can stand under two parents, so each key is looked up in its own level. */
  protected override fromControl(keys: string[] | null): unknown {
    let level = this.tree();
    return (keys ?? []).flatMap((key) => {
      const option = [...level, ...this.path()].find((it) => it.key === key);
      level = option?.children ?? [];
      return option?.selectable ? [option.choice.value] : [];
    });
  }
}
