import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  model,
  signal,
} from '@angular/core';
import type { JsonObject } from '@formwright/core/model';
import { isObject, setIn } from '../document/json';
import { Tool } from '../parts/tool';
import { Store } from '../state/store';
import { injectWords } from '../state/words';
import { Catalog } from '../types/catalog';
import { Control } from './control';
import { selectOf } from './select-of';
import { readValue, showValue } from './option-rows';
import { RuleEditor } from './rule-editor';
import { limitsOf } from './sections';
import { TextControl } from './text-control';

/** What a rule of one's own holds until it has a condition. */
export const ALWAYS = 'true';

/** Edits one entry of `validators`. */
@Component({
  selector: 'fwd-validator',
  imports: [Control, RuleEditor, TextControl, Tool],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fwd-card', role: 'group', '[attr.aria-label]': 't("Check {0}", index() + 1)' },
  template: `
    @let it = json();
    <div class="fwd-comparison">
      <fwd-control
        [label]="t('Kind of check')"
        [spec]="kinds()"
        [value]="it['type']"
        (changed)="retype($event)"
      />
      <fwd-tool glyph="remove" [label]="t('Remove check')" (pressed)="value.set(undefined)" />
    </div>
    @if (it['type'] === 'expression') {
      <span class="fwd-caption">{{ t('Valid when') }}</span>
      <fwd-rule
        [label]="t('Valid when')"
        [path]="['validators', index(), 'value']"
        [value]="source('value')"
        (changed)="write('value', $event || always)"
      />
    } @else if (limit(); as limit) {
      <fwd-control
        [label]="t('Limit')"
        [labelled]="true"
        [spec]="limit"
        [value]="it['value']"
        (changed)="write('value', $event)"
      />
    } @else if (custom.includes($any(it['type'])) && !isObject(it['value'])) {
      <fwd-control
        [label]="t('Setting')"
        [labelled]="true"
        [value]="showValue(it['value'])"
        (changed)="write('value', $event && readValue($any($event)))"
      />
    }
    <fwd-text
      [label]="t('Error message')"
      [labelled]="true"
      [value]="it['message']"
      (changed)="write('message', $event)"
    />
    @if (targets(); as targets) {
      <fwd-control
        [label]="t('Show the error at')"
        [labelled]="true"
        [spec]="targets"
        [value]="it['path']"
        (changed)="write('path', $event)"
      />
    }
    @if (limited() || source('when')) {
      <span class="fwd-caption">{{ t('Check only when') }}</span>
      <fwd-rule
        [label]="t('Check only when')"
        [path]="['validators', index(), 'when']"
        [value]="source('when')"
        (changed)="limited.set(true); write('when', $event || undefined)"
      />
    } @else {
      <div class="fwd-links">
        <button type="button" class="fwd-link" (click)="limited.set(true)">
          {{ t('Check only when…') }}
        </button>
      </div>
    }
  `,
})
export class ValidatorCard {
  /** Becomes `undefined` to remove the entry. */
  readonly value = model.required<unknown>();
  readonly index = input.required<number>();

  protected readonly t = injectWords();
  private readonly store = inject(Store);
  private readonly catalog = inject(Catalog);
  private readonly limits = computed(() => {
    const node = this.store.selected();
    return limitsOf(node, this.catalog.entry(node.type));
  });

  protected readonly always = ALWAYS;
  protected readonly isObject = isObject;
  protected readonly readValue = readValue;
  protected readonly showValue = showValue;
  protected readonly custom = this.catalog.names('validators');
  protected readonly limited = signal(false);
  protected readonly json = computed<JsonObject>(() => {
    const value = this.value();
    return isObject(value) ? value : { type: value };
  });
  protected readonly kinds = computed(() =>
    selectOf([
      ['expression', this.t('A rule of your own')],
      ...this.limits().map(({ key, label }) => [key, this.t(String(label))] as const),
      ...(this.store.selected().kind === 'control'
        ? Object.entries({
            required: this.t('An answer is given'),
            email: this.t('An email address'),
            url: this.t('A web address'),
          })
        : []),
      ...this.custom.map((name) => [name, name] as const),
    ]),
  );
  protected readonly limit = computed(() => {
    const field = this.limits().find(({ key }) => key === this.json()['type']);
    return field && { ...field, hint: undefined, span: undefined };
  });
  protected readonly targets = computed(() => {
    const node = this.store.selected();
    if (node.kind !== 'group') return undefined;
    const members = [...this.store.tree().members(node)];
    return {
      ...selectOf(members.map(([key, it]) => [key, this.store.titleOf(it)])),
      unchecked: undefined,
    };
  });

  protected source(name: string): string {
    const source = this.json()[name];
    return typeof source === 'string' && source !== ALWAYS ? source : '';
  }

  protected retype(type: unknown): void {
    const json = setIn(this.json(), ['value'], type === 'expression' ? ALWAYS : undefined);
    this.value.set({ ...json, type });
  }

  protected write(name: string, value: unknown): void {
    this.value.set(setIn(this.json(), [name], value));
  }
}
