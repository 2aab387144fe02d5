import { getDebugNode, reflectComponentType, type Type } from '@angular/core';
import { FieldContext } from '@formwright/core';
import { builtInCases } from '../../../testing/src/conformance/cases';
import { RESERVED } from './props';
import { PropsLedger } from './props-ledger';

/** Types or widgets, a component or a directive in them, and the inputs that they keep. */
export type Audit = [widgets: string, kit: Type<unknown>, kept?: string, opener?: string];

type Show = (json: { type: string }) => Promise<{ page: { press(name: string): Promise<void> } }>;

const section = { type: 'section', key: undefined, fields: [{ type: 'text', key: 'inner' }] };
const panels = { key: undefined, fields: [{ ...section, label: 'Part' }] };
const FIELDS: Record<string, object> = {
  ...Object.fromEntries(builtInCases().map(({ field }) => [field['type'], field])),
  tags: { type: 'tags', default: ['x'] },
  'long-select': { type: 'select', options: [...Array(30).keys()] },
  'long-multiselect': { type: 'multiselect', options: [...Array(30).keys()], default: [1] },
  table: { type: 'array', widget: 'table', item: { type: 'text' } },
  section,
  card: { ...section, widget: 'card' },
  collapsible: { ...section, widget: 'collapsible' },
  tabs: { type: 'tabs', ...panels },
  steps: { type: 'steps', ...panels },
  divider: { type: 'divider', key: undefined },
  button: { type: 'button', key: undefined },
};

/** Angular lists only a component's inputs, so a directive is given as a component that extends it. */
const declared = (type: Type<unknown>) =>
  reflectComponentType(type)!.inputs.map((it) => it.templateName);

/** Checks that `props` reach each input that is neither reserved in every pack nor listed as kept. */
export function auditProps(pack: string, show: Show, audits: readonly Audit[]): void {
  for (const [widgets, kit, kept = '', opener] of audits) {
    for (const widget of widgets.split(' ')) {
      it(`reach every input of ${kit.name.replace(/^_|Inputs$/g, '')} that ${widget} does not keep`, async () => {
        const warn = spyOn(console, 'warn');
        const json = { ...FIELDS[widget], props: { [pack]: { unheardOf: 1 } } };
        const { page } = await show(json as never);
        if (opener) await page.press(opener);
        const context = [...document.querySelectorAll('fw-outlet *')]
          .map((element) => getDebugNode(element)?.injector.get(FieldContext, null))
          .find((it) => it?.props()['unheardOf'])!;
        const { taken } = PropsLedger.of(context);
        const missed = declared(kit).filter(
          (name) => !taken.has(name) && !RESERVED.test(name) && !kept.split(' ').includes(name),
        );
        expect(missed.join(' ')).toBe('');
        expect(warn.calls.allArgs().filter(([it]) => /"unheardOf"/.test(it)).length).toBe(1);
      });
    }
  }
}

/** Fails a test in which a prop is warned of. */
export function forbidPropWarnings(): void {
  spyOn(console, 'warn').and.callFake((text) => /the prop "/.test(text) && fail(text));
}
