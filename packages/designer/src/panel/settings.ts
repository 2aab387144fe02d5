import type { FieldNode } from '../document/tree';
import { holdsData } from '../document/traits';
import type { Catalog } from '../types/catalog';
import { choice, editor, field, nested, when, type PanelField } from './fields';

const ACTIONS = `submit reset cancel clear addRow insertRow duplicateRow removeRow moveRowUp
  moveRowDown nextStep previousStep`.split(/\s+/);

/** The settings that fields take from their containers. The first choice is the default. */
const SETTINGS = {
  layout: choice('layout', 'Labels', [
    ['vertical', 'Above the fields'],
    ['horizontal', 'Beside the fields'],
    ['inline', 'All in a row'],
  ]),
  updateOn: choice('updateOn', 'Typed answers count', [
    ['change', 'At once'],
    ['blur', 'On leaving the field'],
    ['submit', 'On submitting'],
  ]),
  resetOnHide: choice('resetOnHide', 'A field that gets hidden', [
    [false, 'Remembers its answer'],
    [true, 'Forgets its answer'],
  ]),
  keepValue: choice('keepValue', 'Hidden and disabled answers', [
    [false, 'Are not sent'],
    [true, 'Are sent'],
    ['hidden', 'Only hidden ones are sent'],
    ['disabled', 'Only disabled ones are sent'],
  ]),
  empty: choice('empty', 'Empty answers', [
    ['null', 'Are sent as empty'],
    ['omit', 'Are not sent'],
    ['keep', 'Stay as they came until edited'],
    ['exact', 'Stay as they came, and go once emptied'],
  ]),
};

export function actionNames(catalog: Catalog): string[] {
  return [...new Set([...ACTIONS, ...catalog.names('actions')])];
}

/** The property panel of the form itself. */
export function formSections(): Record<string, PanelField[]> {
  const [layout, ...settings] = Object.values(SETTINGS).map((it) => ({
    ...it,
    default: (it['options'] as { value: unknown }[])[0].value,
  }));
  const method = { type: 'select', options: ['POST', 'PUT', 'PATCH'], default: 'POST' };
  return {
    General: [
      field('text', 'title', 'Title'),
      field('textarea', 'description', 'Description', { rows: 2 }),
      nested('/submit/label', 'Text of the submit button'),
      nested('/submit/success/message', 'Message after submitting'),
      layout,
    ],
    Checks: [editor('validators', 'validators', 'Checks')],
    More: [
      field('text', 'id', 'Form ID', { typeChecks: false }),
      nested('/submit/url', 'Send answers to this address'),
      nested('/submit/method', 'Method', { ...method, typeChecks: false }),
      nested('/submit/success/redirect', 'Then go to this address'),
      nested('/submit/failure/message', 'Message if sending fails'),
      nested('/submit/failure/redirect', 'Address to go to if sending fails'),
      ...settings,
    ],
  };
}

/** What few fields need: settings of their own, actions, and what ties them to the app's code. */
export function advancedOf({ kind, type }: FieldNode, catalog: Catalog): PanelField[] {
  const inherited = { unchecked: undefined, placeholder: 'As in the form' };
  const action = { type: 'autocomplete', options: actionNames(catalog) };
  const wrappers = catalog.names('wrappers');
  const looks = catalog.names('widgets').filter((it) => !catalog.traits.has(it.split(':')[0]));
  return [
    ...when(kind !== 'static', ...Object.values(SETTINGS).map((it) => ({ ...it, ...inherited }))),
    ...when(
      kind === 'control',
      nested('/on/change', 'Action on a change', action),
      nested('/on/focus', 'Action on entering', action),
      nested('/on/blur', 'Action on leaving', action),
    ),
    ...when(type !== 'button', nested('/on/click', 'Action on a click', action)),
    field('autocomplete', 'widget', 'Widget', {
      hint: 'Another look that this app has',
      options: looks,
    }),
    ...when(
      wrappers.length,
      field('multiselect', 'wrappers', 'Wrappers', { options: wrappers, typeChecks: false }),
    ),
    nested('/classes/host', 'CSS classes'),
    ...when(
      holdsData(kind),
      nested('/classes/label', 'CSS classes of the label'),
      nested('/classes/control', 'CSS classes of the control'),
    ),
  ];
}
