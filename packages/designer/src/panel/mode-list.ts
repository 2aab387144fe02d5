import { ChangeDetectionStrategy, Component, computed, inject, model } from '@angular/core';
import type { JsonObject, Path } from '@formwright/core/model';
import { entriesOf, getIn, isObject, renameProperty, setIn } from '../document/json';
import { freeName } from '../document/keys';
import { modesIn } from '../document/sites';
import { holdsData } from '../document/traits';
import { GlyphIcon } from '../parts/glyph';
import { Tool } from '../parts/tool';
import { Store } from '../state/store';
import { injectWords } from '../state/words';
import { Control } from './control';
import { requiredOf } from './sections';
import { selectOf } from './select-of';
import { TextControl } from './text-control';

/** Edits how a field differs in the modes that the app chooses. */
@Component({
  selector: 'fwd-mode-list',
  imports: [Control, GlyphIcon, TextControl, Tool],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (name of names(); track $index) {
      <div class="fwd-card" role="group" [attr.aria-label]="t('Mode {0}', name)">
        <div class="fwd-comparison">
          <fwd-control
            [label]="t('Name of the mode')"
            [labelled]="true"
            [value]="name"
            (changed)="rename(name, $any($event))"
          />
          <fwd-tool
            glyph="remove"
            [label]="t('Remove mode')"
            (pressed)="write([name], undefined)"
          />
        </div>
        @for (rule of rules; track rule[0]) {
          <fwd-control
            [label]="t(rule[1])"
            [labelled]="true"
            [spec]="answers"
            [placeholder]="t('As usual')"
            [value]="read([name, rule[0]])"
            (changed)="write([name, rule[0]], $event)"
          />
        }
        <fwd-text
          [label]="t('Label in this mode')"
          [labelled]="true"
          [value]="read([name, 'label'])"
          (changed)="write([name, 'label'], $event)"
        />
      </div>
    }
    <div class="fwd-links">
      <button type="button" class="fwd-link" (click)="add()">
        <fwd-glyph name="add" />{{ t('Change it in a mode') }}
      </button>
    </div>
  `,
})
export class ModeList {
  readonly value = model.required<unknown>();

  protected readonly t = injectWords();
  private readonly store = inject(Store);
  private readonly node = this.store.selected();

  protected readonly names = computed(() => entriesOf(this.value()).map(([name]) => name));
  protected readonly rules = [
    ['visible', 'Shown'],
    ['disabled', 'Disabled'],
    ['readonly', 'Read-only'],
    ...(holdsData(this.node.kind) ? [[requiredOf(this.node), 'Required']] : []),
  ];
  protected readonly answers = {
    ...selectOf([
      [true, this.t('Yes')],
      [false, this.t('No')],
    ]),
    unchecked: undefined,
  };

  protected read(path: Path): unknown {
    return getIn(this.value(), path);
  }

  /** Starts with a mode that other fields have, if this one lacks it. */
  protected add(): void {
    const taken = (name: string): boolean => this.names().includes(name);
    const known = modesIn(this.store.tree()).find((name) => !taken(name));
    this.write([known ?? freeName('review', taken)], {});
  }

  protected rename(from: string, to: string | undefined): void {
    if (to && !this.names().includes(to))
      this.value.set(renameProperty(this.value() as JsonObject, from, to));
  }

  protected write(path: Path, value: unknown): void {
    const modes = setIn(isObject(this.value()) ? this.value() : {}, path, value);
    this.value.set(entriesOf(modes).length ? modes : null);
  }
}
