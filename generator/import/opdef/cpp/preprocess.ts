// The C++ preprocessor. Every token keeps the line of the main file that brought it in.
import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { textOf } from './files.js';
import { constantOf } from './interpreter.js';
import type { Budget, Choose } from './limits.js';
import { Expander, isName, macroOf, spell, tokenLines, type Macro, type Token } from './macros.js';

const FOLDERS_SEARCHED = 3;

export interface CppFile {
  readonly path: string;
  readonly text: string;
}

/** For a name that the toolkit's headers define as a macro, what follows the name in its `#define`. */
export type ToolkitMacros = (name: string) => string | undefined;

interface Branch {
  isOn: boolean;
  /** No later `#elif` or `#else` can be on. */
  isSettled: boolean;
}

/** The build's include path is not known, so a header is looked for beside the file and just above it. */
function findInclude(name: string, from: string): CppFile | undefined {
  if (!/\.(h|hh|hpp|hxx|inc|inl|def|cc|cpp|cxx)$/.test(name)) return undefined;
  for (let up = 0; up < FOLDERS_SEARCHED; up++) {
    const path = join(dirname(from), '../'.repeat(up), name);
    const text = textOf(path);
    if (text) return { path: realpathSync(path), text };
  }
  return undefined;
}

class Preprocessor {
  readonly output: Token[][] = [];
  private readonly macros = new Map<string, Macro | undefined>();
  private readonly once = new Set<string>();
  private readonly open = new Set<string>();
  private readonly flipped = new Map<string, boolean>();
  private readonly expander: Expander;

  constructor(
    toolkit: ToolkitMacros,
    private readonly choose: Choose,
    private readonly budget: Budget,
  ) {
    const parse = (text: string): Macro => macroOf(tokenLines(text, budget).flat());
    this.macros.set('__cplusplus', parse('201703L'));
    this.expander = new Expander((name) => {
      const text = toolkit(name);
      return text === undefined ? this.macros.get(name) : parse(text);
    }, budget);
  }

  read({ path, text }: CppFile, includedAt?: number): void {
    const lines = tokenLines(text, this.budget).map((tokens) =>
      includedAt ? tokens.map((token) => ({ ...token, line: includedAt })) : tokens,
    );
    const branches: Branch[] = [];
    let pending: Token[][] = [];
    const flush = (): void => {
      this.output.push(this.expander.expand(pending.flat()));
      pending = [];
    };
    for (const [index, tokens] of lines.entries()) {
      const branch = branches.at(-1);
      const isOn = branch?.isOn ?? true;
      if (tokens[0].text !== '#') {
        if (isOn) pending.push(tokens);
        continue;
      }
      const [directive, name, rest] = [tokens.at(1)?.text ?? '', tokens.at(2)?.text ?? '', tokens.slice(2)];
      if (/^if(n?def)?$/.test(directive)) {
        const holds = isOn && this.holds(directive, rest, lines.at(index + 1));
        branches.push({ isOn: holds, isSettled: holds || !isOn });
      } else if (branch && /^el(if|se)$/.test(directive)) {
        branch.isOn = !branch.isSettled && (directive === 'else' || this.holds('if', rest));
        branch.isSettled ||= branch.isOn;
      } else if (directive === 'endif') {
        branches.pop();
      } else if (isOn && /^(define|undef)$/.test(directive)) {
        flush();
        this.macros.set(name, directive === 'define' ? macroOf(rest.slice(1)) : undefined);
      } else if (isOn && directive === 'pragma' && name === 'once') {
        this.once.add(path);
      } else if (isOn && directive === 'include' && name.startsWith('"')) {
        flush();
        this.include(findInclude(name.slice(1, -1), path), tokens[0].line);
      }
    }
    flush();
  }

  private include(file: CppFile | undefined, line: number): void {
    this.budget.spend(100 + ((file?.text.length ?? 0) >> 4));
    if (!file || this.once.has(file.path) || this.open.has(file.path)) return;
    this.open.add(file.path);
    this.read(file, line);
    this.open.delete(file.path);
  }

  /** A name that no file defines may come from the compiler's flags, so both answers are tried. */
  private holds(directive: string, tokens: readonly Token[], next: readonly Token[] = []): boolean {
    if (tokens.length === 0) return false;
    const flags = new Set<string>();
    const isDefined = (name: string): boolean => {
      const isGuard = spell(next.slice(1, 3)) === `define ${name}`;
      if (!this.macros.has(name) && !isGuard) flags.add(name);
      return this.macros.get(name) !== undefined;
    };
    let unflagged: boolean | undefined;
    if (directive === 'if') {
      const tested = spell(tokens).replace(/\bdefined ?(?:\( ?(\w+) ?\)|(\w+))/g, (_, a?: string, b?: string) =>
        String(Number(isDefined(a ?? b ?? ''))),
      );
      const expanded = this.expander.expand(tokenLines(tested, this.budget).flat()).map(({ text }) => {
        if (!isName(text) || /^(true|false)$/.test(text)) return text;
        isDefined(text);
        return '0';
      });
      unflagged = constantOf(expanded.join(' '), this.budget);
    } else {
      unflagged = isDefined(tokens[0].text) === (directive === 'ifdef');
    }
    if (flags.size === 0 && unflagged !== undefined) return unflagged;
    const key = [...flags].sort().join();
    if (!this.flipped.has(key)) this.flipped.set(key, this.choose(tokens[0].line));
    return Boolean(unflagged) !== this.flipped.get(key);
  }
}

export function preprocess(file: CppFile, toolkit: ToolkitMacros, choose: Choose, budget: Budget): string {
  const preprocessor = new Preprocessor(toolkit, choose, budget);
  preprocessor.read(file);
  const parts: string[] = [];
  let line = 1;
  for (const token of preprocessor.output.flat()) {
    parts.push(token.line > line ? '\n'.repeat(token.line - line) : token.spaced || token.from ? ' ' : '', token.text);
    if (token.from) parts.push(' ');
    line = Math.max(line, token.line);
  }
  return parts.join('');
}
