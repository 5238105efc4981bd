// Breaks generated lines that are too long to read, where a formatter would. A formatter itself takes many times as
// long as all the rest of generating.

const COLUMNS = 120;

/** Loosest first. A line is broken before each of its loosest operators. */
const OPERATORS = [
  / (?=[?:] )/y,
  / (?=\|\|? )/y,
  / (?=&& )/y,
  / (?=(===|!==|[<>]=?) )/y,
  / (?=[+-] )/y,
  / (?=[*/%] )/y,
];
/** Skipped whole: strings, templates and comments. */
const OPAQUE = /'(?:[^'\\]|\\.)*'|`(?:[^`\\]|\\.)*`|\/\*.*?\*\/|=>/y;
const STEP = '  ';

interface Outline {
  /** The brackets that no others enclose. One that the line leaves open is not among them. */
  readonly groups: [open: number, close: number][];
  readonly commas: number[];
  /** For each level of `OPERATORS`, the spaces before those outside all brackets. */
  readonly operators: number[][];
  /** The end of the first `=>` outside all brackets. */
  arrow: number | undefined;
}

/** Angle brackets are told from comparisons by the spaces that only comparisons have. */
function outlineOf(text: string): Outline {
  const outline: Outline = { groups: [], commas: [], operators: OPERATORS.map(() => []), arrow: undefined };
  const open: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    OPAQUE.lastIndex = at;
    if ("'`/=".includes(character) && OPAQUE.test(text)) {
      at = OPAQUE.lastIndex - 1;
      if (character === '=' && open.length === 0) outline.arrow ??= at + 1;
    } else if ('([{'.includes(character) || (character === '<' && !' ='.includes(text[at + 1] ?? '.'))) {
      open.push(at);
    } else if (')]}'.includes(character) || (character === '>' && text[at - 1] !== ' ')) {
      const start = open.pop();
      if (start !== undefined && open.length === 0) outline.groups.push([start, at]);
    } else if (open.length === 0 && character === ',') {
      outline.commas.push(at);
    } else if (open.length === 0 && character === ' ') {
      outline.operators[OPERATORS.findIndex((operator) => ((operator.lastIndex = at), operator.test(text)))]?.push(at);
    }
  }
  return outline;
}

function cutAt(text: string, positions: readonly number[]): string[] {
  return [-1, ...positions].map((start, index) => text.slice(start + 1, positions[index]).trim());
}

/** As many items on a line as fit. */
function filled(items: readonly string[], indent: string): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const joined = `${lines.at(-1)} ${item}`;
    if (lines.length > 0 && joined.length <= COLUMNS) lines[lines.length - 1] = joined;
    else lines.push(indent + item);
  }
  return lines;
}

/** Puts what a pair of brackets holds on lines of its own. */
function opened(text: string, [open, close]: readonly [number, number], indent: string): string[] {
  const inside = text.slice(open + 1, close).trim();
  const items = cutAt(inside, outlineOf(inside).commas);
  const last = items.length - 1;
  const separated = items.map((item, index) =>
    index < last || (last > 0 && '[{'.includes(text[open])) ? `${item},` : item,
  );
  const areWords = last > 0 && items.every((item) => /^('[\w -]*'|[\w$.-]+)$/.test(item));
  return [
    ...fit(text.slice(0, open + 1), indent),
    ...(areWords ? filled(separated, indent + STEP) : separated.flatMap((item) => fit(item, indent + STEP))),
    ...fit(text.slice(close), indent),
  ];
}

function fit(text: string, indent: string): string[] {
  if (indent.length + text.length <= COLUMNS) return [indent + text];
  const { groups, operators, arrow } = outlineOf(text);
  const deeper = (part: string): string[] => fit(part, indent + STEP);
  const hasBody = arrow !== undefined && arrow < text.length;
  const [lastOpen, lastClose] = groups.at(-1) ?? [];
  const isObjectBody = hasBody && text.startsWith(' ({', arrow) && lastOpen === arrow + 1;
  if (isObjectBody) return opened(text, [arrow + 2, (lastClose as number) - 1], indent);
  if (hasBody && lastOpen !== arrow + 1)
    return [...fit(text.slice(0, arrow), indent), ...deeper(text.slice(arrow + 1))];

  const loosest = operators.find((positions) => positions.length > 0);
  if (loosest) {
    const [first, ...rest] = cutAt(text, loosest);
    return [...fit(first, indent), ...rest.flatMap(deeper)];
  }
  const width = ([open, close]: readonly number[]): number => close - open;
  const widest = groups.reduce((found, group) => (width(group) >= width(found) ? group : found), [0, 1]);
  if (width(widest) > 1) return opened(text, widest, indent);
  const [, key, value] = /^((?:\w+|'[\w ,.-]*'):) (.*)$/.exec(text) ?? [];
  return key ? [indent + key, ...deeper(value)] : [indent + text];
}

/** The lines of a comment's text, each after `margin`. */
export function wrapWords(text: string, margin: string): string[] {
  return filled(text.split(' '), margin).map((line) => line.trimEnd());
}

function wrapLine(line: string): string[] {
  const text = line.trimStart();
  const indent = line.slice(0, line.length - text.length);
  const [, comment] = /^\/\*\* (.*) \*\/$/.exec(text) ?? [];
  if (comment) return [`${indent}/**`, ...wrapWords(comment, `${indent} * `), `${indent} */`];
  return fit(text, indent);
}

/** Takes generated JavaScript or TypeScript in which no long line has a comment but a whole doc comment. */
export function wrap(source: string): string {
  return source.replace(new RegExp(`^.{${COLUMNS + 1},}$`, 'gm'), (line) => wrapLine(line).join('\n'));
}
