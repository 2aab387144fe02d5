const DAY = 86_400_000;

/** Days since 1970-01-01, or `NaN` when the text is not a real `YYYY-MM-DD` date. */
export function dayNumber(text: string): number {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return NaN;
  const time = Date.parse(`${text}T00:00:00Z`);
  // Date.parse rolls 30 February over into March.
  return new Date(time).getUTCDate() === Number(text.slice(8)) ? time / DAY : NaN;
}

/** Seconds since midnight, or `NaN` when the text is not `HH:mm` or `HH:mm:ss`. */
export function secondOfDay(text: string): number {
  const parts = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d{1,9})?))?$/.exec(text);
  return parts ? Number(parts[1]) * 3600 + Number(parts[2]) * 60 + Number(parts[3] ?? 0) : NaN;
}

/** Seconds since 1970, or `NaN` when the text is no date and time, with a zone if `zoned`. */
export function instant(text: string, zoned: boolean): number {
  const parts = /^(.{10})T([\d:.]+)(Z|([+-])(\d\d:\d\d))?$/.exec(text);
  if (!parts || Boolean(parts[3]) !== zoned) return NaN;
  const offset = parts[5] ? secondOfDay(parts[5]) * (parts[4] === '-' ? -1 : 1) : 0;
  return dayNumber(parts[1]) * 86_400 + secondOfDay(parts[2]) - offset;
}

/** Today's date where the code runs. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** A time, and the zone at its end if it has one. */
export function splitZone(text: string): [string, string] {
  const zone = /(Z|[+-]\d\d:\d\d)$/.exec(text)?.[0] ?? '';
  return [text.slice(0, text.length - zone.length), zone];
}

/** The zone where the code runs, now, as `+01:00`. */
export function localZone(): string {
  const minutes = -new Date().getTimezoneOffset();
  return (
    (minutes < 0 ? '-' : '+') + new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16)
  );
}
