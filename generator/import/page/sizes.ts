// Shapes by named sizes. A name ties axes together and so refuses calls; whatever is in doubt becomes `_` or is left out.
import type { Direction } from '../../../runtime/op/spec.js';
import { isFormat } from '../../../runtime/vocabulary/formats.js';
import type { Form, Sizes, StatedParam } from '../statement.js';
import type { NameLookup } from './clauses.js';
import type { ParamEntry } from './param-entries.js';
import { proseOf } from './param-facts.js';
import { shapeTextOf } from './ranks.js';
import { allShapesIn, isLayoutName, type WrittenShape } from './written-shapes.js';

const ANY = '_';
const NAME = /[A-Za-z]\w*/g;
const ARITHMETIC = /^\w+(?: [*+/] \w+){0,5}$/;
const LOOSE_SHAPE = /broadcast|广播|转置|transpos|大于等于|不小于|至少|\bNZ\b|FRACTAL/i;

type Shapes = readonly Required<WrittenShape>[];

const namesIn = (text: string): string[] => text.match(NAME) ?? [];
const sizeNamesIn = (text: string): string[] => namesIn(text).filter((name) => /^[A-Z]/.test(name));

function capitalized(word: string): string {
  return word.replace(/(?:^|_+)(.?)/g, (_, letter: string) => letter.toUpperCase());
}

/** "Where the layout is TND, …" before each shape. */
function caseOf({ lead }: WrittenShape): { word: string; values: string[] } {
  const [, word = '', list = ''] = /^\W*(\w+) ?(?:为|=|is) ?([A-Z][A-Z_、/或 ]*)(?![a-z])/.exec(lead) ?? [];
  return { word, values: list.match(/[A-Z_]+/g) ?? [] };
}

/** A shape under another layout's name was copied from elsewhere, so its names are not to be trusted. */
function isMisplaced(shape: Required<WrittenShape>): boolean {
  const isPacked = shape.axes.some((axis) => /^(?:\w+_)?T\w?$/.test(axis));
  return caseOf(shape).values.some((value) => isLayoutName(value) && value.includes('T') !== isPacked);
}

function layoutOf(shapes: Shapes, params: readonly StatedParam[], nameOf: NameLookup): Sizes['layout'] {
  const cases = shapes.map(caseOf).map(({ word, values }) => ({ by: nameOf(word), values }));
  const { by } = cases[0];
  const values = cases.map((each) => each.values);
  const isSound =
    cases.length > 1 &&
    params.some(({ name, kind }) => name === by && kind === 'string') &&
    cases.every((each) => each.by === by && each.values.length > 0) &&
    new Set(values.flat()).size === values.flat().length;
  return by && isSound ? { by, values } : undefined;
}

class SizeReader {
  private readonly shapes: (Shapes | undefined)[];
  private readonly words: ReadonlySet<string>;
  /** Names that the page gives a choice of values, as in "t is 1 or n". Each parameter makes its own choice. */
  private readonly choices: ReadonlySet<string>;

  constructor(
    private readonly params: readonly StatedParam[],
    private readonly directions: readonly Direction[],
    entries: readonly (ParamEntry | undefined)[],
    private readonly nameOf: NameLookup,
  ) {
    const flags = params.filter(({ name, kind }) => kind === 'bool' && /^trans/i.test(name));
    this.shapes = params.map(({ name, kind, ranks }, index) => {
      const entry = entries[index];
      if (kind !== 'tensor' || !entry || LOOSE_SHAPE.test(`${proseOf(entry)} ${entry.formatCell}`)) return undefined;
      const stem = name.replace(/Optional$/, '').toLowerCase();
      if (flags.some((flag) => flag.name.toLowerCase().endsWith(stem))) return undefined;
      const shapes = allShapesIn(shapeTextOf(entry, name, nameOf));
      if (shapes?.some(isMisplaced)) return undefined;
      return ranks?.every((rank) => shapes?.some(({ axes }) => axes.length === rank)) ? shapes : undefined;
    });
    const text = entries.map((entry) => entry && `${entry.rankCell}\n${proseOf(entry)}`).join('\n');
    this.choices = new Set(
      [...text.matchAll(/(\w+) ?(?:=|为|等于|is) ?(?:1 ?(?:或者?|or) ?[A-Za-z]|[A-Za-z]\w* ?(?:或者?|or) ?1\b)/g)].map(
        ([, word]) => word,
      ),
    );
    this.words = new Set(this.shapes.flatMap((shapes = []) => shapes.flatMap(({ axes }) => axes.flatMap(namesIn))));
  }

  /** A size's name, or for an output also an integer parameter's; on inputs, those often have a value for "unset". */
  private nameFor(word: string, isOutput: boolean): string | undefined {
    const param = this.params.find(({ name }) => name === (this.nameOf(word) ?? word));
    if (param) return isOutput && /int/.test(param.kind ?? '') && param.kind !== 'ints' ? param.name : undefined;
    const name = /^[A-Z]/.test(word) ? word : capitalized(word);
    const isTaken = (name !== word && this.words.has(name)) || isFormat(name) || /^(?:NaN|Infinity)$/.test(name);
    return isTaken || this.choices.has(word) ? undefined : name;
  }

  private axisOf(written: string, isOutput: boolean): string {
    const spaced = written
      .replace(/^\w+ ?=.*/, (axis) => axis.split('=')[0])
      .replace(/[×∗]/g, '*')
      .replace(/\b(\d+)(?=[A-Z]\b)/g, '$1*')
      .replace(/ ?([*+/]) ?/g, ' $1 ')
      .trim();
    // Whether a quotient is rounded, and which way, is seldom said.
    if (!ARITHMETIC.test(spaced) || (spaced.includes('/') && !isOutput) || /\b\d+[A-Za-z_]|\b_/.test(spaced))
      return ANY;
    const names = namesIn(spaced).map((word) => this.nameFor(word, isOutput));
    return names.includes(undefined) ? ANY : spaced.replace(NAME, () => names.shift() ?? ANY);
  }

  private formsOf(index: number): Form[] | undefined {
    const isOutput = this.directions[index] === 'out';
    const hasLayouts = this.params.some(({ name, kind }) => kind === 'string' && /layout/i.test(name));
    return this.shapes[index]?.map(({ axes }) =>
      // A layout's letters say what each axis is for. Query and key both have an S, but not the same one.
      hasLayouts && isLayoutName(axes.join('')) ? axes.map(() => ANY) : axes.map((axis) => this.axisOf(axis, isOutput)),
    );
  }

  /** The names that inputs give a value: alone on an axis, or as the only new one in an expression. */
  private boundNames(inputs: readonly Form[]): Set<string> {
    const bound = new Set<string>();
    const axes = inputs.flat().map(sizeNamesIn);
    for (let size = -1; size < bound.size;) {
      size = bound.size;
      for (const names of axes) {
        const unknown = names.filter((name) => !bound.has(name));
        if (unknown.length === 1) bound.add(unknown[0]);
      }
    }
    return bound;
  }

  read(): (Sizes | undefined)[] {
    const written = this.params.map((_, index) => this.formsOf(index));
    // Only what every call has can give a name its value.
    const inputs = written.filter((_, index) => {
      const { name, optional } = this.params[index];
      return this.directions[index] !== 'out' && !optional && !name.endsWith('Optional');
    });
    const bound = this.boundNames(inputs.flatMap((forms) => forms ?? []));
    const all = written.map((forms) =>
      forms?.map((form) => form.map((axis) => (sizeNamesIn(axis).every((name) => bound.has(name)) ? axis : ANY))),
    );
    const usedBy = all.map((forms = []) => new Set(forms.flat().flatMap(sizeNamesIn)));
    /** Whether some input has the name in one form and not in another, and no input has it in all. */
    const tellsForms = (name: string): boolean =>
      inputs.every((forms) => !forms?.every((form) => form.flatMap(sizeNamesIn).includes(name)));
    return all.map((forms, index) => {
      const shapes = this.shapes[index];
      if (!forms || !shapes) return undefined;
      const layout = layoutOf(shapes, this.params, this.nameOf);
      if (this.directions[index] !== 'out') {
        const isShared = [...usedBy[index]].some((name) => usedBy.some((names, at) => at !== index && names.has(name)));
        return isShared ? { forms, layout } : undefined;
      }
      // An omitted output gets the first form that has values, so the inputs must leave only one.
      const isTold = (form: Form): boolean =>
        form
          .flatMap(sizeNamesIn)
          .some(
            (name) =>
              tellsForms(name) && forms.every((other) => other === form || !other.flatMap(sizeNamesIn).includes(name)),
          );
      const isPlain = forms.length === 1 || layout !== undefined || forms.every(isTold);
      return isPlain && forms.every((form) => !form.includes(ANY)) ? { forms, layout } : undefined;
    });
  }
}

/** Each parameter's sizes, at its position. */
export function readSizes(
  params: readonly StatedParam[],
  directions: readonly Direction[],
  entries: readonly (ParamEntry | undefined)[],
  nameOf: NameLookup,
): (Sizes | undefined)[] {
  return new SizeReader(params, directions, entries, nameOf).read();
}
