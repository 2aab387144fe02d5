import { DestroyRef, DOCUMENT, ElementRef, inject } from '@angular/core';
import type { FieldNode } from '../document/tree';
import { TEXT_BOX } from '../parts/text-box';
import { Commands } from './commands';
import { Store } from './store';

/** For the help dialog. */
export const SHORTCUTS: readonly (readonly [string, string])[] = [
  ['↑ ↓ Home End', 'Select another field'],
  ['← →', 'Select the container, or the first field inside'],
  ['Enter', 'Edit the properties'],
  ['F2', 'Fill in the field, to try it'],
  ['Esc', 'Return to the form'],
  ['/', 'Find a field to add'],
  ['Alt + ↑ ↓', 'Move up or down'],
  ['Alt + → ←', 'Move into the container beside it, or out'],
  ['Shift + ← →', 'Make narrower or wider'],
  ['Ctrl + D', 'Duplicate'],
  ['Delete', 'Delete'],
  ['Ctrl + Z', 'Undo'],
  ['Ctrl + Y', 'Redo; also Ctrl + Shift + Z'],
];

/** Where keys mean what they mean anywhere else, undo included. */
const FOREIGN = 'dialog, fwd-preview, .fwd-search';
/** Where keys are for typing and choosing, but undo is the designer's. */
const EDITORS = 'fwd-panel, fw-form, .cm-editor, select, .cdk-overlay-container';

/** The editing keys that a text box has no use for. */
const IDLE_IN_A_BOX = /^(alt\+(up|down)|ctrl\+d)$/;

function chord(event: KeyboardEvent): string {
  // On a layout without Latin letters, the key's position stands in for its letter.
  const letter = /^Key([A-Z])$/.exec(event.code)?.[1];
  const key = letter && /^[^\0-~]$/.test(event.key) ? letter : event.key;
  const held = [
    (event.ctrlKey || event.metaKey) && 'ctrl',
    event.altKey && 'alt',
    event.shiftKey && key !== '/' && 'shift',
  ];
  return [...held.filter(Boolean), key?.toLowerCase().replace('arrow', '')].join('+');
}

/** Binds the designer's keys. `designing` says whether the form is on screen to be edited. */
export function listenToKeys(designing: () => boolean): void {
  const [store, commands, page] = [inject(Store), inject(Commands), inject(DOCUMENT)];
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const focus = (selector: string): void => host.querySelector<HTMLElement>(selector)?.focus();
  const visit = (pick: (all: FieldNode[], at: number) => FieldNode | undefined) => (): void => {
    const all = [...store.tree().nodes.values()];
    const node = pick(all, all.indexOf(store.selected()));
    if (node) commands.visit(node);
  };

  const anywhere = new Map([
    ['ctrl+z', () => commands.travel(-1)],
    ['ctrl+shift+z', () => commands.travel(1)],
    ['ctrl+y', () => commands.travel(1)],
  ]);
  const editing = new Map([
    ['alt+up', () => commands.step('up')],
    ['alt+down', () => commands.step('down')],
    ['alt+right', () => commands.step('in')],
    ['alt+left', () => commands.step('out')],
    ['shift+left', () => commands.resize((now) => now - 1)],
    ['shift+right', () => commands.resize((now) => now + 1)],
    ['ctrl+d', () => commands.duplicate()],
    ['delete', () => commands.askToRemove()],
    ['backspace', () => commands.askToRemove()],
    ['/', () => focus('.fwd-search')],
  ]);
  const browsing = new Map([
    ['up', visit((all, at) => all[at - 1])],
    ['down', visit((all, at) => all[at + 1])],
    ['home', visit((all) => all[0])],
    ['end', visit((all) => all.at(-1))],
    ['left', visit((all, at) => all[at].parent)],
    ['right', visit((all, at) => all[at].children[0])],
    ['enter', () => commands.edit()],
  ]);

  // An edit can remove the focused element, so undo on the body belongs to the designer last used.
  let [ours, typed] = [false, false];
  const track = ({ target, type }: Event): void => {
    ours = host.contains(target as Node);
    if (type !== 'pointerdown') typed = type === 'input';
  };
  const press = (event: KeyboardEvent): void => {
    const target = event.target as Element;
    const here = host.contains(target) || (ours && target === page.body);
    if (!here || event.defaultPrevented || event.isComposing || target.closest(FOREIGN)) return;
    const keys = chord(event);
    // A box on the canvas has an undo of its own, for what has just been typed there.
    const inBox = target.matches(`.fwd-canvas :is(${TEXT_BOX})`);
    let action = inBox && typed ? undefined : anywhere.get(keys);
    if (inBox && IDLE_IN_A_BOX.test(keys)) action = editing.get(keys);
    if (designing() && target !== page.body && !target.closest(EDITORS))
      action ??= editing.get(keys);
    if (target.matches('.fwd-canvas, .fwd-tree')) action ??= browsing.get(keys);
    if (
      keys === 'escape' &&
      !target.matches('fwd-panel select, [aria-expanded=true][role=combobox]')
    ) {
      focus('.fwd-canvas');
    }
    if (!action) return;
    event.preventDefault();
    if (target.closest('fwd-node-tools')) focus('.fwd-canvas');
    action();
  };

  const listeners = Object.entries({
    keydown: press,
    pointerdown: track,
    input: track,
    focusin: track,
  });
  for (const [type, it] of listeners) page.addEventListener(type, it as EventListener);
  inject(DestroyRef).onDestroy(() => {
    for (const [type, it] of listeners) page.removeEventListener(type, it as EventListener);
  });
}
