import {
  ChangeDetectionStrategy,
  Component,
  computed,
  Directive,
  inject,
  linkedSignal,
} from '@angular/core';
import { Widget, type BrowserPlugin } from '@formwright/core';
import type { ControlState } from '@formwright/core/model';
import { isObject, listOf, setIn } from '../document/json';
import { GlyphIcon } from '../parts/glyph';
import { Store } from '../state/store';
import { injectWords } from '../state/words';
import { Control } from './control';
import { fieldAlone } from './field-alone';
import { selectOf } from './select-of';
import { Formula } from './formula';
import { ModeList } from './mode-list';
import { OptionList } from './option-list';
import { OptionSource } from './option-source';
import { PanelTabs } from './panel-tabs';
import { RuleEditor } from './rule-editor';
import { ALWAYS, ValidatorCard } from './validator-card';

/** A widget of the property panel, whose value is the JSON of one property. */
@Directive({ host: { class: 'fwd-editor', role: 'group', '[attr.aria-label]': 'field.label()' } })
abstract class PropertyWidget extends Widget<ControlState> {
  protected readonly t = injectWords();
  protected readonly path = [this.field.model.key!];
  protected readonly value = computed(() => this.field.shown() ?? undefined);
  protected readonly source = computed(() => {
    const value = this.value();
    return typeof value === 'string' ? value : '';
  });
}

@Component({
  selector: 'fwd-condition',
  imports: [Control, RuleEditor],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fwd-control
      [label]="field.label()"
      [labelled]="true"
      [spec]="modes"
      [value]="mode()"
      (changed)="choose($any($event))"
    />
    @if (mode() === 'when') {
      <fwd-rule
        class="fwd-card"
        [label]="t('{0} when', field.label())"
        [path]="path"
        [value]="source()"
        (changed)="write($event)"
      />
    }
  `,
})
class ConditionWidget extends PropertyWidget {
  private readonly usual = this.path[0] === 'visible';
  private written: unknown;

  protected readonly modes = selectOf(
    [this.usual, 'when', !this.usual].map((it) => [
      it,
      this.t(it === 'when' ? 'Only when…' : it ? 'Always' : 'Never'),
    ]),
  );
  /** A condition that is being built stays open while it says nothing yet. */
  protected readonly mode = linkedSignal<unknown, boolean | 'when'>({
    source: this.value,
    computation: (value) =>
      typeof value === 'string' || (value === undefined && this.written === '')
        ? 'when'
        : Boolean(value ?? this.usual),
  });

  protected choose(mode: boolean | 'when'): void {
    this.written = mode === 'when' ? '' : undefined;
    this.context.enter(mode === !this.usual ? mode : null);
    this.mode.set(mode);
  }

  protected write(source: string): void {
    this.written = source.trim();
    this.context.enter(this.written ? source : null);
  }
}

@Component({
  selector: 'fwd-expression',
  imports: [Formula],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <span class="fwd-label">{{ field.label() }}</span>
    <fwd-formula
      [label]="field.label()"
      [path]="path"
      [value]="source()"
      (changed)="context.enter($event.trim() && $event)"
    />
    <p class="fwd-note">{{ field.hint() }}</p>
  `,
})
class ExpressionWidget extends PropertyWidget {}

@Component({
  selector: 'fwd-options',
  imports: [OptionList, OptionSource],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <span class="fwd-label">{{ field.label() }}</span>
    @if (remote(); as remote) {
      <fwd-option-source [value]="remote" (valueChange)="context.enter($event)">
        <button type="button" class="fwd-link" (click)="swap([])">
          {{ t('Write a list instead') }}
        </button>
      </fwd-option-source>
    } @else {
      <fwd-option-list [value]="list()" (valueChange)="context.enter($event)">
        <button type="button" class="fwd-link" (click)="swap({ url: '' })">
          {{ t('Load from a server') }}
        </button>
      </fwd-option-list>
    }
  `,
})
class OptionsWidget extends PropertyWidget {
  protected readonly list = computed(() => listOf(this.value()));
  protected readonly remote = computed(() => [this.value()].find(isObject));
  private other: unknown;

  /** What was there comes back when the user changes their mind. */
  protected swap(fresh: unknown): void {
    const next = this.other ?? fresh;
    this.other = this.value();
    this.context.enter(next);
  }
}

@Component({
  selector: 'fwd-validators',
  imports: [GlyphIcon, ValidatorCard],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (entry of list(); track $index) {
      <fwd-validator [value]="entry" [index]="$index" (valueChange)="write($index, $event)" />
    }
    <div class="fwd-links">
      <button type="button" class="fwd-link" (click)="write(list().length, fresh)">
        <fwd-glyph name="add" />{{ t('Add a check') }}
      </button>
    </div>
  `,
})
class ValidatorsWidget extends PropertyWidget {
  protected readonly list = computed(() => listOf(this.value()));
  protected readonly fresh = { type: 'expression', value: ALWAYS };

  protected write(at: number, entry: unknown): void {
    this.context.enter(setIn(this.list(), [at], entry));
  }
}

@Component({
  selector: 'fwd-modes',
  imports: [ModeList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<fwd-mode-list [value]="value()" (valueChange)="context.enter($event)" />',
})
class ModesWidget extends PropertyWidget {}

@Component({
  selector: 'fwd-default',
  imports: [Control],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.role]': 'null', '[attr.aria-label]': 'null' },
  template: `<fwd-control
    [label]="field.label()"
    [labelled]="true"
    [spec]="spec()"
    [value]="value()"
    (changed)="context.enter($event)"
  />`,
})
class DefaultWidget extends PropertyWidget {
  private readonly store = inject(Store);

  /** A control of the field's own type, or a plainer one that can be cleared. */
  protected readonly spec = computed(() => {
    const { type, ...json } = fieldAlone(this.store.selected(), this.store.tree().traits);
    const plainer = PLAINER.find(([types]) => types.test(String(type)))?.[1];
    return { ...json, type: plainer ?? type };
  });
}

const PLAINER: readonly (readonly [RegExp, string])[] = [
  [/^(radio|segmented)$/, 'select'],
  [/^transfer$/, 'multiselect'],
  [/^(slider|rate)$/, 'number'],
  [/^(hidden|template)$/, 'json'],
];

/** The widgets that the property panel adds to the app's. */
export const PANEL_WIDGETS: BrowserPlugin = {
  name: 'designer',
  widgets: {
    'fwd-condition': ConditionWidget,
    'fwd-expression': ExpressionWidget,
    'fwd-options': OptionsWidget,
    'fwd-validators': ValidatorsWidget,
    'fwd-modes': ModesWidget,
    'fwd-default': DefaultWidget,
    'fwd-tabs': PanelTabs,
  },
};
