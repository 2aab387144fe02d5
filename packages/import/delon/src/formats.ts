const BYTE = '(25[0-5]|2[0-4]\\d|1?\\d?\\d)';
const LABEL = '[a-zA-Z\\d]([a-zA-Z\\d-]{0,61}[a-zA-Z\\d])?';
const HEX = '[\\da-fA-F]';

/** The whole-text pattern for each `format` that is checked by one. */
export const FORMAT_PATTERNS = new Map<unknown, string>([
  ['mobile', '(0|\\+?86|17951)?1\\d{10}'],
  ['id-card', '\\d{15}|\\d{17}[\\dXx]'],
  ['color', `#?(${HEX}{3,4}|${HEX}{6}|${HEX}{8})|[a-zA-Z]+|(rgb|hsl)a?\\([\\d\\s.,%]+\\)`],
  ['data-url', 'data:[^,]*;base64,.*'],
  ['ipv4', `(${BYTE}\\.){3}${BYTE}`],
  ['hostname', `${LABEL}(\\.${LABEL})*\\.?`],
  ['uuid', `${HEX}{8}(-${HEX}{4}){3}-${HEX}{12}`],
]);

/** Formwright matches the whole text, and JSON Schema any part of it. */
export function unanchored(pattern: unknown): unknown {
  if (typeof pattern !== 'string') return pattern;
  try {
    new RegExp(pattern);
  } catch {
    // Left as it is, so that it is reported rather than mended by the brackets around it.
    return pattern;
  }
  const anchored = /^\^[^|]*[^\\|]\$$/.test(pattern);
  return anchored ? pattern : `[\\s\\S]*(?:${pattern})[\\s\\S]*`;
}
