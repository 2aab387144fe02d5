import { isObject, type Place } from '../../dialect';
import { condition, join, not } from './conditions';
import { toHandler, type Config } from './config';

/** What a control's `match` decides. */
export interface Effects {
  /** All of these have to hold for it to be shown. */
  readonly shown: string[];
  /** Any of these disables it. */
  readonly disabled: string[];
  /** The errors that it has while it is empty and their condition holds. */
  readonly demands: { readonly error: string; readonly when: string }[];
}

const REMEDIES = new Map<unknown, string>([
  ['SETVALUE', 'Use "computed", or set the value from an action in "on".'],
  ['PARAMS', 'Use {{ expressions }} in its texts, or "modes".'],
]);

function matchEffects(config: Config, place: Place): Effects {
  const effects: Effects = { shown: [], disabled: [], demands: [] };
  const holder = config.holder('match') ?? config.holder('matchers');
  if (!holder) return effects;
  const name = holder.get('match') ? 'match' : 'matchers';
  const { notes } = holder;
  [holder.get(name)].flat().forEach((json: unknown, index) => {
    const path = [...holder.path, name, index];
    if (!isObject(json)) return notes.add(path, 'This is not a rule.', 'Remove it.');
    const terms = [json['when'] ?? []]
      .flat()
      .map((it: unknown, at) => condition(it, place, [...path, 'when', at], notes));
    if (terms.includes(undefined)) return;
    const holds = join(terms as string[], json['operator'] === 'OR' ? '||' : '&&');
    const [yes, no] = json['negate'] === true ? [not(holds), holds] : [holds, not(holds)];

    [json['matchers'] ?? json['matcher'] ?? []].flat().forEach((matcher: unknown, at) => {
      const { id, args } = toHandler(matcher);
      if (id === 'SHOW') effects.shown.push(yes);
      else if (id === 'HIDE' || id === 'INVISIBLE') effects.shown.push(no);
      else if (id === 'DISABLE') effects.disabled.push(yes);
      else if (id === 'ENABLE') effects.disabled.push(no);
      else if (id === 'VALIDATE') {
        const error = isObject(args[0]) ? Object.keys(args[0]).at(0) : undefined;
        effects.demands.push({ error: error ?? 'required', when: yes });
      } else if (id !== 'RELATED') {
        const what = `The matcher ${JSON.stringify(id)} has no counterpart, so it was left out.`;
        const remedy = REMEDIES.get(id) ?? 'Use an expression, or an action in "on".';
        notes.add([...path, 'matchers', at], what, remedy);
      }
    });
  });
  return effects;
}

/** The effects of `match`, or else the state that the control starts in and then keeps. */
export function effectsOf(config: Config, place: Place): Effects {
  const effects = matchEffects(config, place);
  const [visibility, preset] = [config.get('visibility'), config.get('default')];
  if (!effects.shown.length && (visibility === 'HIDDEN' || visibility === 'INVISIBLE'))
    effects.shown.push('false');
  if (
    !effects.disabled.length &&
    isObject(preset) &&
    'value' in preset &&
    preset['disabled'] === true
  )
    effects.disabled.push('true');
  return effects;
}
