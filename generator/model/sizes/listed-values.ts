// The keys of a choice `by` a value, such as `BSND, BNSD`.
import { isAmong, isGiven, or } from '../../expr/build.js';
import type { Expr } from '../../expr/expr.js';
import { ExprError } from '../../expr/parse.js';
import { coerce, constantOf, literal, not } from '../../expr/types.js';
import { suggest } from '../../support/suggest.js';
import type { ParamFacts } from '../param-facts.js';

const MAX_VALUES_OF_A_KEY = 64;

/** For a word that is no value of the subject, the message. */
function valueOf(word: string, { type }: Expr, named: Readonly<Record<string, number>>): Expr | string {
  // YAML's null as a key comes as no text.
  if (word === 'null' || word === '') return literal(null);
  if (type === 'boolean')
    return /^(true|false)$/.test(word) ? literal(word === 'true') : `${word} is not true or false`;
  if (type === 'number') {
    const value = Object.hasOwn(named, word) ? named[word] : Number(word);
    return Number.isFinite(value) ? literal(value) : `${word} is not a number${suggest(word, Object.keys(named))}`;
  }
  try {
    return coerce(literal(word), type, 0);
  } catch (thrown) {
    if (thrown instanceof ExprError) return thrown.message;
    throw thrown;
  }
}

/** For each key, its values. Null goes with the parameter's default, unless it is listed. */
export function listedValues(
  keys: readonly string[],
  subject: Expr,
  params: readonly ParamFacts[],
  report: (key: string, message: string) => void,
): Expr[][] {
  const param = params.find(({ name }) => subject.kind === 'param' && name === subject.name);
  const seen = new Set<unknown>();
  const options = keys.map((key) => {
    const words = key.split(',').map((word) => word.trim());
    const values: Expr[] = [];
    if (words.length > MAX_VALUES_OF_A_KEY) report(key, `a key may list at most ${MAX_VALUES_OF_A_KEY} values`);
    for (const word of words.slice(0, MAX_VALUES_OF_A_KEY)) {
      const value = valueOf(word, subject, param?.values ?? {});
      if (typeof value === 'string' || seen.has(constantOf(value))) {
        report(key, typeof value === 'string' ? value : `${word} is listed twice`);
        continue;
      }
      seen.add(constantOf(value));
      if (value.type !== 'null' || param?.optional) values.push(value);
    }
    return values;
  });
  if (!param?.optional || seen.has(null)) return options;
  return options.map((values) =>
    values.some((value) => constantOf(value) === param.default) ? [...values, literal(null)] : values,
  );
}

export function matches(subject: Expr, options: readonly Expr[]): Expr {
  if (subject.kind === 'literal') return literal(options.some((option) => constantOf(option) === subject.value));
  const values = options.filter(({ type }) => type !== 'null');
  return or(values.length < options.length ? not(isGiven(subject)) : literal(false), isAmong(subject, values));
}
