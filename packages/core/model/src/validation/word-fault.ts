import { formatPath, own } from '../json/json';
import { ControlModel } from '../models/control-model';
import { TemporalModel } from '../models/scalar-models';
import { render } from '../state/evaluation';
import type { FieldState } from '../state/field-state';
import type { Fault } from './fault';

/** The message for a fault that is shown on `field`, in the form's current locale. */
export function wordFault(field: FieldState, fault: Fault): string {
  const { phrasebook, locale } = field.env;
  const { owner, type } = fault;
  const label = field.label() || field.model.key || '';
  const details = { label, limit: fault.limit };

  // A check that did not finish says nothing about the value, so the rule's messages do not fit.
  const authors = fault.wording === 'unchecked' ? [] : [field, owner];
  const author = fault.text ? owner : authors.find((it) => own(it.model.messages, type));
  if (author) {
    const text = fault.text ?? own(author.model.messages, type)!;
    return render(author, phrasebook.text(text, details), { $label: label, $limit: fault.limit });
  }
  if (fault.literal !== undefined) return fault.literal;

  const temporal = owner.model instanceof TemporalModel && (type === 'min' || type === 'max');
  // A path that is left over leads into the control's own value, such as an editor's JSON.
  const control = field.model instanceof ControlModel ? field.model : undefined;
  const inside = control && fault.path?.length ? `${formatPath(fault.path)}: ` : '';
  const wording = type === 'type' && control && !inside ? control.typeMessage : type;
  const name = temporal ? (type === 'min' ? 'earliest' : 'latest') : (fault.wording ?? wording);
  const template = phrasebook.message(name, details) ?? phrasebook.message('invalid', details)!;
  const $limit = showLimit(name, fault.limit, locale());
  return inside + render(owner, template, { $label: label, $limit });
}

function showLimit(name: string, limit: unknown, locale: string): unknown {
  if (name === 'maxSize' && typeof limit === 'number') {
    const power = Math.max(0, Math.min(3, Math.floor(Math.log10(limit) / 3)));
    const unit = ['byte', 'kilobyte', 'megabyte', 'gigabyte'][power];
    const format = { style: 'unit', unit, maximumFractionDigits: 1 } as const;
    return (limit / 1000 ** power).toLocaleString(locale, format);
  }
  const parts =
    /^(earliest|latest)$/.test(name) && /^(\d{4}-\d\d-\d\d)(?:T(.*))?$/.exec(String(limit));
  if (!parts) return limit;
  const format = { dateStyle: 'medium', timeZone: 'UTC', calendar: 'gregory' } as const;
  const day = new Date(parts[1]).toLocaleDateString(locale, format);
  return parts[2] ? `${day} ${parts[2]}` : day;
}
