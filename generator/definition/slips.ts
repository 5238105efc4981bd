// Slips in writing YAML, each with what to write instead. The parser's and the schema's words for them are about the
// damage that they do. Looked for only in a file that has failed, since a few such lines are sound.

export interface Slip {
  /** From 1. */
  readonly line: number;
  readonly offset: number;
  readonly message: string;
}

type Finding = readonly [column: number, message: string];

const LONGEST_LINE = 4000;
const LONGEST_QUOTE = 200;

/** With quoted values blanked and any comment cut off. */
function masked(line: string): string {
  const quotedValue = /(?<=(?:^|[:,[{-])\s?)(?:'(?:[^']|'')*'|"(?:[^"\\]|\\.)*")(?=\s*(?:[,}\]:#]|$))/g;
  return line.replace(quotedValue, (text) => "'".repeat(text.length)).replace(/(^|\s)#.*/, '');
}

function quotesNeeded(key: string, value: string, why: string): string {
  const quoted = value.includes("'") ? JSON.stringify(value) : `'${value}'`;
  return `${why}; put it in quotes${value.length > LONGEST_QUOTE ? '' : `: ${key}: ${quoted}`}`;
}

function badSeparator(line: string, plain: string): Finding | undefined {
  const inBraces = /^[\s-]*(\w+: +)?\{/.test(plain);
  const start = inBraces ? '(?:^[ -]*|[{,] *)' : '^[ -]*';
  const found = new RegExp(`(?<=${start})([A-Za-z]\\w*)(:(?![\\s:]|$)| ?[=：] ?(?!=))([^\\s,}]*)`).exec(plain);
  if (!found) return undefined;
  const [text, key, separator, rest] = found;
  const value = /^[\w.]+$/.test(rest)
    ? line.slice(found.index + text.length - rest.length, found.index + text.length)
    : '…';
  const fault = separator === ':' ? 'a colon needs a space after it' : `${separator.trim()} is not a plain colon`;
  return [found.index, `${fault}; write ${key}: ${value}`];
}

/** Where a value within braces ends for its writer: before the next key, or at the closing brace. */
function endInBraces(plain: string, start: number): number {
  let depth = 0;
  for (let at = start; at < plain.length; at++) {
    if ('([{'.includes(plain[at])) depth++;
    else if (')]}'.includes(plain[at]) && depth-- === 0) return at;
    else if (depth === 0 && plain[at] === ',' && /^, *(\w+: |$)/.test(plain.slice(at))) return at;
  }
  return plain.length;
}

function unquotedInBraces(line: string, plain: string): Finding | undefined {
  for (const found of plain.matchAll(/[{,] *(\w+): +(?=[^\s'[{])/g)) {
    const start = found.index + found[0].length;
    const value = line.slice(start, endInBraces(plain, start)).trim();
    const [mark] = /^!|[,[\]{}]|: /.exec(value) ?? [];
    if (!mark) continue;
    const isList = /^(dtypes|formats|products|rank)$/.test(found[1]);
    if (isList) return [start, `a list needs square brackets; write ${found[1]}: [${value}]`];
    return [
      start,
      quotesNeeded(found[1], value, `within { }, YAML takes the "${mark.trim()}" in this value for its own`),
    ];
  }
  return undefined;
}

function unquotedInBlock(line: string, plain: string): Finding | undefined {
  const [head, key] = /^[ -]*(\w+(?:\([\w, ]*\))?): +/.exec(plain) ?? [];
  if (!head) return undefined;
  const value = plain.slice(head.length).trim();
  const isCollection = /^\{ *[\w$'][^{]*: /.test(value) || (value.startsWith('[') && !/\] *[^\s,\]]/.test(value));
  const [mark] = isCollection || value === '{' ? [] : (/^[![{]|: /.exec(value) ?? []);
  const why = `YAML takes the "${mark?.trim()}" in this value for its own`;
  return mark ? [head.length, quotesNeeded(key, line.slice(head.length, plain.length).trim(), why)] : undefined;
}

function slipIn(line: string): Finding | undefined {
  const plain = masked(line);
  const hasBraces = /^[\s-]*(\w+: +)?\{ *\w+: /.test(plain);
  return badSeparator(line, plain) ?? (hasBraces ? unquotedInBraces(line, plain) : unquotedInBlock(line, plain));
}

/** The slips on these lines. */
export function findSlips(text: string, lines: ReadonlySet<number>): Slip[] {
  const slips: Slip[] = [];
  let offset = 0;
  for (const [index, line] of text.split('\n').entries()) {
    const found = lines.has(index + 1) && line.length <= LONGEST_LINE ? slipIn(line) : undefined;
    if (found) slips.push({ line: index + 1, offset: offset + found[0], message: found[1] });
    offset += line.length + 1;
  }
  return slips;
}
