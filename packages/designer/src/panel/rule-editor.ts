import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  output,
  signal,
} from '@angular/core';
import type { Path } from '@formwright/core/model';
import { readRule, takesValue, writeRule, type Rule, type RuleRow } from '../document/rule-rows';
import { lineage, type FieldNode } from '../document/tree';
import { GlyphIcon } from '../parts/glyph';
import { Tool } from '../parts/tool';
import { Store } from '../state/store';
import { injectWords } from '../state/words';
import { operatorsFor, operatorSpec, valueSpec } from './comparisons';
import { Control } from './control';
import { selectOf } from './select-of';
import { Formula, scopeAt } from './formula';

/** A condition, as rows of field, operator and value, or else as a formula. */
@Component({
  selector: 'fwd-rule',
  imports: [Control, Formula, GlyphIcon, Tool],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', '[attr.aria-label]': 'label()' },
  template: `
    @let shown = rule();
    @if (shown && !typing()) {
      @if (shown.rows.length > 1) {
        <fwd-control
          [label]="t('Conditions that have to hold')"
          [spec]="joins"
          [value]="shown.join"
          (changed)="write({ join: $any($event) })"
        />
      }
      @for (it of rows(); track $index) {
        <div class="fwd-comparison">
          <fwd-control
            [label]="t('Field')"
            [placeholder]="t('Choose a field')"
            [spec]="fieldSpec()"
            [value]="it.row.field"
            (changed)="choose($index, $any($event))"
          />
          <fwd-tool glyph="close" [label]="t('Remove condition')" (pressed)="set($index)" />
          @if (it.row.field) {
            <div class="fwd-pair">
              <fwd-control
                [label]="t('Operator')"
                [spec]="it.operators"
                [value]="it.row.operator"
                (changed)="set($index, { operator: $any($event) })"
              />
              @if (it.values) {
                <fwd-control
                  [label]="t('Value')"
                  [placeholder]="t('Value')"
                  [spec]="it.values"
                  [value]="it.row.value"
                  (changed)="set($index, { value: $event })"
                />
              }
            </div>
          }
        </div>
      }
      <div class="fwd-links">
        <button type="button" class="fwd-link" (click)="set(shown.rows.length, {})">
          <fwd-glyph name="add" />{{ t('Add condition') }}
        </button>
        <button type="button" class="fwd-link" (click)="typing.set(true)">
          {{ t('Type a formula') }}
        </button>
      </div>
    } @else {
      <fwd-formula
        [label]="t('{0}: formula', label())"
        [path]="path()"
        [value]="value()"
        (changed)="typing.set(true); changed.emit($event)"
      />
      @if (shown) {
        <div class="fwd-links">
          <button type="button" class="fwd-link" (click)="typing.set(false)">
            {{ t('Choose from lists') }}
          </button>
        </div>
      }
    }
  `,
})
export class RuleEditor {
  readonly label = input.required<string>();
  /** Of the condition, from the selected field. */
  readonly path = input.required<Path>();
  /** Empty while there is no condition. */
  readonly value = input.required<string>();
  readonly changed = output<string>();

  protected readonly t = injectWords();
  private readonly store = inject(Store);
  protected readonly typing = signal(false);
  protected readonly joins = selectOf([
    ['&&', this.t('All of these hold')],
    ['||', this.t('Any of these holds')],
  ]);
  /** Unfinished rows are only here, and last for as long as the rest matches the value. */
  protected readonly rule = linkedSignal<string, Rule | undefined>({
    source: this.value,
    computation: (source, earlier) => {
      if (earlier?.value && writeRule(earlier.value) === source) return earlier.value;
      const rule = readRule(source);
      return rule && { ...rule, rows: rule.rows.length ? rule.rows : [{}] };
    },
  });

  private readonly fields = computed(() => {
    const selected = this.store.selected();
    const around = lineage(selected);
    const others = scopeAt(this.store, this.path())
      .readable()
      .filter(({ node, column }) => !column && !around.includes(node) && node.kind !== 'group');
    const own = this.path()[0] === 'validators' && selected.kind !== 'group';
    return new Map<string, FieldNode>([
      ...(own ? [['$value', selected] as const] : []),
      ...others.map(({ source, node }) => [source, node] as const),
    ]);
  });
  protected readonly fieldSpec = computed(() =>
    selectOf([...this.fields()].map(([source, node]) => [source, this.nameOf(source, node)])),
  );
  protected readonly rows = computed(() =>
    (this.rule()?.rows ?? []).map((row) => {
      const node = this.fields().get(row.field!);
      const values =
        takesValue(row.operator) && valueSpec(node, row, this.store.languages(), this.t);
      return { row, operators: operatorSpec(node, row, this.t), values };
    }),
  );

  protected choose(at: number, field: string): void {
    this.set(at, { field, operator: operatorsFor(this.fields().get(field))[0], value: undefined });
  }

  /** Changes or adds a row. Without `change`, removes it. */
  protected set(at: number, change?: RuleRow): void {
    const rows = [...this.rule()!.rows];
    rows.splice(at, 1, ...(change ? [{ ...rows[at], ...change }] : []));
    this.write({ rows });
  }

  protected write(change: Partial<Rule>): void {
    const [before, rule] = [writeRule(this.rule()!), { ...this.rule()!, ...change }];
    this.rule.set(rule);
    if (writeRule(rule) !== before) this.changed.emit(writeRule(rule));
  }

  private nameOf(source: string, node: FieldNode): string {
    if (source === '$value') return this.t('This field');
    const named = lineage(node).filter(({ key }) => key !== undefined);
    return named
      .map((it) => this.store.titleOf(it))
      .reverse()
      .join(' › ');
  }
}
