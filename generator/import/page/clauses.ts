// Cuts prose into clauses in which each run of products, dtypes or parameters is one mark, so that patterns stay small.
import type { Dtype } from '../../../runtime/vocabulary/dtypes.js';
import type { Product } from '../../../runtime/vocabulary/products.js';
import { CONDITION, dtypeNamed, otherProducts, PRODUCT_RUN, productsIn } from './vocabulary.js';

export interface Mention {
  readonly dtype: Dtype;
  readonly footnotes: readonly string[];
  /** From a remark in brackets after it: the only products that have it. */
  readonly only?: readonly Product[];
}

export interface Clause {
  /** With Ⓟ for products, Ⓓ for dtypes and Ⓝ for parameters. */
  readonly text: string;
  readonly dtypes: readonly (readonly Mention[])[];
  readonly names: readonly (readonly string[])[];
  /** The last products named, here or earlier in the text. */
  readonly products?: readonly Product[];
  /** Whether it, or an earlier clause of its sentence, sets a condition. */
  readonly conditional: boolean;
  readonly opensSentence: boolean;
}

/** Gives the parameter that a word names, if any. */
export type NameLookup = (word: string) => string | undefined;

const FIRST_INDEX = 0xe100;
const INDEX = String.raw`[\ue100-\uf8ff]`;
const AND = String.raw`(?:[、/|和与及或&]|或者|以及|\band\b|\bor\b)`;
const DTYPE_RUN = new RegExp(String.raw`Ⓓ${INDEX}(?:(?:[\s,]|${AND}){0,6}Ⓓ${INDEX})*`, 'g');
const ROLE = String.raw`(?:可选)?(?:参数|入参|出参|输入|输出)?`;
const NAME_RUN = new RegExp(String.raw`Ⓝ${INDEX}(?: ?(?:,|[,、]? ?${AND}) ?${ROLE} ?Ⓝ${INDEX})*`, 'g');
const QUALIFIED = new RegExp(String.raw`Ⓓ(${INDEX}) ?\(([^()]{0,200})\)`, 'g');

/** English that only looks like a parameter or a dtype. */
const PLAIN_WORDS =
  /^(?:data (?:type|format)|(?:in|out)put (?:param|tensor|data)|(?:half|double|string) (?!and|or|u?int|b?f|bool|comp)[a-z]{2})/;

class Marks<T> {
  private readonly values: T[] = [];

  constructor(private readonly sign: string) {}

  add(value: T): string {
    return this.sign + String.fromCharCode(FIRST_INDEX + this.values.push(value) - 1);
  }

  in(text: string): T[] {
    return text
      .split(this.sign)
      .slice(1)
      .map((rest) => this.values[rest.charCodeAt(0) - FIRST_INDEX]);
  }
}

export function clausesOf(source: string, nameOf: NameLookup): Clause[] {
  const products = new Marks<Product[]>('Ⓟ');
  const dtypes = new Marks<Mention[]>('Ⓓ');
  const names = new Marks<string[]>('Ⓝ');
  const marked = source
    .slice(0, 8000)
    .replace(/[ⓅⒹⓃ\ue100-\uf8ff]/g, '')
    .replace(PRODUCT_RUN, (run) => products.add(productsIn(run)))
    .replace(
      /\b([A-Za-z_]\w*)(?: ?\^([\d,、]*\d))?/g,
      (whole, word: string, footnotes: string | undefined, at: number, text: string) => {
        if (PLAIN_WORDS.test(text.slice(at, at + 20))) return whole;
        const [name, dtype] = [nameOf(word), dtypeNamed(word)];
        if (name) return names.add([name]);
        return dtype ? dtypes.add([{ dtype, footnotes: footnotes?.split(/\D/) ?? [] }]) : whole;
      },
    )
    .replace(QUALIFIED, (whole, index: string, remark: string) => {
      const [mention] = dtypes.in(`Ⓓ${index}`)[0];
      const only = products.in(remark).flat();
      if (only.length > 0 && !/不支持|\bnot\b/i.test(remark)) return dtypes.add([{ ...mention, only }]);
      // INT4(INT32) is int4, which may come packed in int32.
      if (/^Ⓓ.$/.test(remark)) return `Ⓓ${index}、${remark}`;
      return only.length > 0 ? dtypes.add([{ ...mention, only: otherProducts(only) }]) : `Ⓓ${index}`;
    })
    .replace(DTYPE_RUN, (run) => dtypes.add(dtypes.in(run).flat()))
    .replace(NAME_RUN, (run) => names.add(names.in(run).flat()));

  let scope: readonly Product[] | undefined;
  return marked.split(/[。;\n]|\.(?: |$)/).flatMap((sentence) => {
    let conditional = false;
    return sentence.split(/,|且|(?=Ⓟ.\s?:)|\(|\)/).flatMap((clause, index): Clause | [] => {
      scope = products.in(clause).at(-1) ?? scope;
      // In "x is int8, y is int32, when…" the condition's word comes last.
      conditional ||=
        CONDITION.test(clause) || (/^ ?Ⓝ. ?的?(?:数据类型)?[为是]Ⓓ. ?$/.test(clause) && /[^当]*时/y.test(sentence));
      const text = clause.replace(/[\ue100-\uf8ff]/g, '').trim();
      if (!text) return [];
      return {
        text,
        dtypes: dtypes.in(clause),
        names: names.in(clause),
        products: scope,
        conditional,
        opensSentence: index === 0,
      };
    });
  });
}
