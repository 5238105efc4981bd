// C++ tokens, and the expansion of macros in them.
import type { Budget } from './limits.js';

export interface Token {
  readonly text: string;
  readonly line: number;
  /** Whether white space comes before it. */
  readonly spaced: boolean;
  /** The macros that it came from, which do not expand again. */
  readonly from?: readonly string[];
}

export interface Macro {
  /** Absent for a macro without parentheses. */
  readonly params?: readonly string[];
  readonly body: readonly Token[];
}

const REST = '__VA_ARGS__';
const TOKEN = new RegExp(
  [
    String.raw`(\\[ \t]*\n|[^\S\n]+|/\*[^]*?(?:\*/|$)|//[^]*?(?:(?<!\\)(?=\n)|$))`,
    String.raw`R"([^(\s]{0,16})\(([^]*?)(?:\)\2"|$)`,
    String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*){0,5000}"?|'(?:\\.[^'\n]{0,8}|[^'\n])'`,
    String.raw`\.?\d(?:[eEpP][-+]|['\w.]){0,99}|\w+`,
    String.raw`\.\.\.|##|::|->|\+\+|--|&&|\|\||(?:<<|>>)=?|[-+*/%&|^!=<>]=|[^]`,
  ].join('|'),
  'g',
);

export function isName(text: string | undefined): text is string {
  return text !== undefined && /^[A-Za-z_]/.test(text);
}

/** The tokens of each logical line, without comments. */
export function tokenLines(text: string, budget: Budget): Token[][] {
  const lines: Token[][] = [[]];
  let [line, spaced] = [1, false];
  for (const [whole, blank, , raw] of text.matchAll(TOKEN) as Iterable<[string, string?, string?, string?]>) {
    budget.spend();
    if (whole === '\n') lines.push([]);
    else if (!blank) {
      const spelling = raw === undefined ? whole.replaceAll('\\\n', '') : JSON.stringify(raw);
      lines[lines.length - 1].push({ text: spelling, line, spaced });
    }
    spaced = Boolean(blank) || whole === '\n';
    for (let at = whole.indexOf('\n'); at >= 0; at = whole.indexOf('\n', at + 1)) line++;
  }
  return lines.filter((tokens) => tokens.length > 0);
}

/** From what follows the name in a `#define`. */
export function macroOf(tokens: readonly Token[]): Macro {
  if (tokens.at(0)?.text !== '(' || tokens[0].spaced) return { body: tokens };
  const end = tokens.findIndex(({ text }) => text === ')');
  const params = tokens.slice(1, end).flatMap(({ text }) => (text === ',' ? [] : text === '...' ? REST : text));
  return { params, body: tokens.slice(end + 1) };
}

/** Takes `(a, b)` off the end of the reversed tokens. */
function takeArguments(ahead: Token[], params: readonly string[]): Token[][] {
  const args: Token[][] = [[]];
  ahead.pop();
  for (let [depth, token] = [0, ahead.pop()]; token && (depth > 0 || token.text !== ')'); token = ahead.pop()) {
    depth += Number(token.text === '(') - Number(token.text === ')');
    if (token.text === ',' && depth === 0 && params[args.length - 1] !== REST) args.push([]);
    else args[args.length - 1].push(token);
  }
  return args;
}

export function spell(tokens: readonly Token[]): string {
  return tokens.map(({ text, spaced }, index) => (spaced && index > 0 ? ` ${text}` : text)).join('');
}

export class Expander {
  constructor(
    private readonly macroNamed: (name: string) => Macro | undefined,
    private readonly budget: Budget,
  ) {}

  expand(tokens: readonly Token[]): Token[] {
    const [ahead, done] = [tokens.toReversed(), [] as Token[]];
    for (let token = ahead.pop(); token; token = ahead.pop()) {
      this.budget.spend();
      const macro = isName(token.text) && !token.from?.includes(token.text) ? this.macroNamed(token.text) : undefined;
      if (!macro || (macro.params && ahead.at(-1)?.text !== '(')) {
        done.push(token);
        continue;
      }
      const from = [...(token.from ?? []), token.text];
      for (const made of this.substitute(macro, macro.params ? takeArguments(ahead, macro.params) : []).reverse()) {
        this.budget.spend(from.length + (made.from?.length ?? 0));
        ahead.push({ ...made, line: token.line, from: made.from ? [...made.from, ...from] : from });
      }
    }
    return done;
  }

  private substitute({ params = [], body }: Macro, args: readonly Token[][]): Token[] {
    const argument = (token: Token | undefined): Token[] | undefined =>
      token && params.includes(token.text) ? (args[params.indexOf(token.text)] ?? []) : undefined;
    const result: Token[] = [];
    let wasEmpty = false;
    for (let at = 0; at < body.length; at++) {
      const token = body[at];
      if (token.text === '##') continue;
      const [pastesLeft, pastesRight] = [body[at - 1]?.text === '##', body[at + 1]?.text === '##'];
      const [quoted, given] = [token.text === '#' && argument(body[at + 1]), argument(token)];
      let pieces = given && !pastesLeft && !pastesRight ? this.expand(given) : (given ?? [token]);
      if (quoted) pieces = [{ ...body[++at], text: JSON.stringify(spell(quoted)) }];
      const left: Token | undefined = pastesLeft && !wasEmpty ? result.pop() : undefined;
      const isEmpty: boolean = pieces.length === 0;
      // `, ## __VA_ARGS__` drops the comma where there are no arguments.
      if (left?.text === ',') pieces = isEmpty ? [] : [left, ...pieces];
      else if (left) pieces = [{ ...left, text: left.text + (pieces.at(0)?.text ?? '') }, ...pieces.slice(1)];
      wasEmpty = isEmpty && !left;
      for (const piece of pieces) {
        this.budget.spend(1 + (piece.text.length >> 4));
        result.push(piece);
      }
    }
    return result;
  }
}
