// Reads a parameter's `sizes` into cases and their forms. Named sizes are placeholders here; `values.ts` fills them in.
import type { AnyNode } from 'acorn';
import { ANY_AXES } from '../../../runtime/rules/sizes.js';
import type { Expression, SizesData } from '../../definition/schema.js';
import type { Site } from '../../definition/site.js';
import { allOf, firstOf, isGiven, listOf, paramOf } from '../../expr/build.js';
import type { Checker } from '../../expr/checker.js';
import type { Expr } from '../../expr/expr.js';
import { ExprError, parseExpr } from '../../expr/parse.js';
import { scopeAt, withBindings, type Renames, type Scope } from '../../expr/scope.js';
import { constantOf, literal, not } from '../../expr/types.js';
import { checkScoped, neededParams, type Compiler } from '../compile.js';
import type { Scoped } from '../inherit.js';
import { expressionText } from '../library.js';
import type { Check } from '../op.js';
import type { ParamFacts } from '../param-facts.js';
import { listedValues, matches } from './listed-values.js';

const MAX_FORMS = 128;
const MAX_ENTRIES = 32;

export const ANY_SIZE = literal(NaN);
export const ANY_RUN = listOf([literal(ANY_AXES)], 'number');
/** A tensor list's member and its position, which forms call `i`. */
export const MEMBER = { kind: 'local', name: 'member$', type: 'tensor' } as const;
export const POSITION = { kind: 'local', name: 'i$0', type: 'number' } as const;

export interface Entry {
  readonly text: string;
  /** `value` is one axis's size, the list of its allowed sizes, or the sizes of a run of axes. */
  readonly kind: 'size' | 'either' | 'run';
  readonly value: Expr;
}

export type Form = readonly Entry[];

export interface Case {
  /** They all hold in this case, and in no other. */
  readonly tests: readonly Expr[];
  /** The tests for a reader, and for a message. */
  readonly labels: readonly string[];
  readonly reasons: readonly Check['message'][];
  /** Absent where any shape will do. */
  readonly forms?: readonly Form[];
}

/** A `by` with no `else`, which refuses other values. */
export interface Choice {
  readonly tests: readonly Expr[];
  readonly name: string;
  readonly subject: Expr;
  readonly values: readonly string[];
  readonly isListed: Expr;
}

export interface Stated {
  readonly cases: readonly Case[];
  readonly choices: readonly Choice[];
}

type Choices = Readonly<Record<string, SizesData>>;

export function isChoice(data: SizesData): data is Choices {
  return typeof data === 'object' && !Array.isArray(data);
}

/** The text of each form, with its place. */
export function formTexts(data: Exclude<SizesData, Choices>, site: Site): [string, Site][] {
  const isForm = (item: unknown): boolean => Array.isArray(item) || String(item).startsWith('[');
  if (!Array.isArray(data) || !data.some(isForm)) return [[expressionText(data as Expression), site]];
  return data.map((form, index) => [expressionText(form), site.at(index)]);
}

function optionsOf(node: AnyNode): AnyNode[] {
  return node.type === 'BinaryExpression' && node.operator === '|' ? [...optionsOf(node.left), node.right] : [node];
}

class Reader {
  readonly cases: Case[] = [];
  readonly choices: Choice[] = [];
  private formCount = 0;

  constructor(
    private readonly param: ParamFacts,
    private readonly params: readonly ParamFacts[],
    private readonly renames: Renames,
    private readonly compiler: Compiler,
  ) {}

  read(data: SizesData, site: Site, within: Case): void {
    if (this.formCount > MAX_FORMS) return;
    const texts = isChoice(data) ? [] : formTexts(data, site);
    if ((this.formCount += texts.length) > MAX_FORMS) {
      this.compiler.error(site, `the sizes of a parameter may have at most ${MAX_FORMS} forms`);
    } else if (!isChoice(data)) {
      const forms = texts.map(([text, at]) => (text === 'any' ? undefined : this.form(text, at)));
      this.cases.push({ ...within, forms: forms.every((form) => form !== undefined) ? forms : undefined });
    } else if (Object.hasOwn(data, 'by')) {
      this.byValue(data, site, within);
    } else {
      this.byCondition(data, site, within);
    }
  }

  /** That the optional parameters and outputs which the expression reads are there. */
  private presence(expr: Expr, checker: Checker): Expr[] {
    const needed = neededParams(this.compiler, checker.unguarded, [expr]);
    return this.params.filter(({ name }) => needed.includes(name)).map((param) => isGiven(paramOf(param)));
  }

  /** With this op's names for inherited parameters. */
  private shown(text: string): string {
    return text.replace(/(?<!\w|[^.]\.)\w+/g, (word) => this.renames.get(word) ?? word);
  }

  private form(written: string, site: Site): Form | undefined {
    const text = written.replace(/\.\.\.(?=\s*[,\]])/g, '..._');
    const scope = withBindings(
      scopeAt(site, this.renames),
      this.param.kind === 'tensors' ? [['i', { expr: POSITION }]] : [],
    );
    const nodes = this.compiler.attempt((checker) =>
      checker.placed(scope, () => {
        const list = text.startsWith('[') ? parseExpr(text) : undefined;
        if (list?.type !== 'ArrayExpression') {
          throw new ExprError('a form lists its axes in square brackets, as in [B, S, H] or [...x.shape]', 0);
        }
        if (list.elements.length > MAX_ENTRIES) throw new ExprError(`a form may have ${MAX_ENTRIES} entries`, 0);
        return list.elements.filter((element) => element !== null);
      }),
    );
    return nodes?.map((node) => this.entry(node, text.slice(node.start, node.end), scope));
  }

  private entry(node: AnyNode, text: string, scope: Scope): Entry {
    const isRun = node.type === 'SpreadElement';
    const free: Entry = isRun ? { text: '...', kind: 'run', value: ANY_RUN } : { text, kind: 'size', value: ANY_SIZE };
    if (text === '_' || text === '..._') return free;
    const read = (checker: Checker): Entry => {
      const options = (isRun ? [node.argument] : optionsOf(node)).map((option) =>
        checker.as(isRun ? 'number[]' : 'number', option, scope),
      );
      if (options.some((option) => Number(constantOf(option)) < 0)) {
        throw new ExprError('a size cannot be negative; write _ for any size', node.start);
      }
      const guarded = options.map((option) => firstOf([[allOf(this.presence(option, checker)), option]], free.value));
      const shown = this.shown(text).replaceAll(';', ',');
      if (guarded.length === 1) return { text: shown, kind: free.kind, value: guarded[0] };
      return { text: shown, kind: 'either', value: listOf(guarded, 'number') };
    };
    return this.compiler.attempt((checker) => checker.placed(scope, () => read(checker))) ?? free;
  }

  private descend(data: SizesData, site: Site, within: Case, step: Case): void {
    const tests = [...within.tests, ...step.tests].filter((test) => constantOf(test) !== true);
    if (tests.some((test) => constantOf(test) === false)) return;
    const labels = [...within.labels, ...step.labels];
    this.read(data, site, { tests, labels, reasons: [...within.reasons, ...step.reasons] });
  }

  private byCondition(data: Choices, site: Site, within: Case): void {
    const failed: Expr[] = [];
    for (const key of Object.keys(data)
      .filter((key) => key !== 'else')
      .slice(0, MAX_FORMS + 1)) {
      if (/^\w+(\s*,\s*\w+)*$/.test(key) && !this.isDefined(key)) {
        return this.compiler.error(
          site.at(key),
          `${key} is no condition; to choose by a value, add by: and the parameter`,
          'key',
        );
      }
      const test = this.compiler.attempt((checker) => {
        const expr = checkScoped(checker, { data: key, site: site.at(key), renames: this.renames }, 'boolean');
        return allOf([...this.presence(expr, checker), expr]);
      });
      if (!test) continue;
      const text = this.shown(key);
      this.descend(data[key], site.at(key), within, { tests: [...failed, test], labels: [text], reasons: [[text]] });
      failed.push(not(test));
    }
    this.descend(data.else ?? 'any', site.at('else'), within, { tests: failed, labels: ['otherwise'], reasons: [] });
  }

  private isDefined(written: string): boolean {
    const name = this.renames.get(written) ?? written;
    return this.compiler.names.params.has(name) || this.compiler.names.macro(name) !== undefined;
  }

  private byValue({ by, else: otherwise, ...listed }: Choices, site: Site, within: Case): void {
    const found = this.compiler.attempt((checker) => {
      const layer = { data: typeof by === 'string' ? by : '[]', site: site.at('by'), renames: this.renames };
      const subject = checkScoped(checker, layer);
      return { subject, presence: this.presence(subject, checker) };
    });
    if (found && !['string', 'number', 'boolean', 'dtype', 'format'].includes(found.subject.type)) {
      this.compiler.error(
        site.at('by'),
        'by takes a string, an integer, a boolean or a dtype, such as by: inputLayout',
      );
    } else if (found) {
      const { subject, presence } = found;
      const keys = Object.keys(listed).slice(0, MAX_FORMS + 1);
      const options = listedValues(keys, subject, this.params, (key, message) =>
        this.compiler.error(site.at(key), message, 'key'),
      );
      const name = this.shown(String(by));
      const reasons = subject.kind === 'literal' ? [] : [[`${name} is `, subject]];
      for (const [index, key] of keys.entries()) {
        const tests = [...presence, matches(subject, options[index])];
        const labels = [`${name} is ${options[index].map((option) => String(constantOf(option))).join(' or ')}`];
        this.descend(listed[key], site.at(key), within, { tests, labels, reasons });
      }
      // Sorted, so that parameters which list the same values share one check.
      const isListed = matches(
        subject,
        options.flat().sort((a, b) => (String(constantOf(a)) < String(constantOf(b)) ? -1 : 1)),
      );
      const tests = [...presence, not(isListed)];
      if (otherwise !== undefined) {
        this.descend(otherwise, site.at('else'), within, { tests, labels: ['otherwise'], reasons });
      } else {
        const values = options.flat().map((option) => String(constantOf(option)));
        this.choices.push({ tests: [...within.tests, ...presence], name, subject, values, isListed });
      }
      return this.descend('any', site, within, { tests: [not(allOf(presence))], labels: ['otherwise'], reasons: [] });
    }
    this.cases.push(within);
  }
}

export function readForms(
  { data, site, renames }: Scoped<SizesData>,
  param: ParamFacts,
  params: readonly ParamFacts[],
  compiler: Compiler,
): Stated {
  const reader = new Reader(param, params, renames, compiler);
  reader.read(data, site, { tests: [], labels: [], reasons: [] });
  return { cases: reader.cases, choices: reader.choices };
}

export function formText(form: Form): string {
  return `[${form.map(({ text }) => text).join(', ')}]`;
}
