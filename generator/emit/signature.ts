// An op's TypeScript signature. `T` is node-cann/bindings.
import { PRODUCTS } from '../../runtime/vocabulary/products.js';
import type { Op, Param } from '../model/op.js';
import { callingForm, freeName, hasFallback, type CallingForm, type Input } from './calling-form.js';
import { defaultText, paramDoc } from './doc-comment.js';
import { allowedType, ANY_DTYPE, outputDtypeType, words, productsEver } from './dtype-type.js';
import { capitalized, identifier, propertyKey, quoted } from '../source/text.js';

/** The type of an argument, in so far as it does not depend on dtypes. */
export function plainType({ kind, values, choices }: Pick<Param, 'kind' | 'values' | 'choices'>): string {
  switch (kind) {
    case 'tensor':
      return 'T.Tensor';
    case 'tensors':
      return 'readonly T.Tensor[]';
    case 'scalar':
      return 'T.ScalarLike';
    case 'scalars':
      return 'readonly T.ScalarLike[]';
    case 'ints':
      return 'T.Ints';
    case 'floats':
      return 'readonly number[]';
    case 'bools':
      return 'readonly boolean[]';
    case 'bool':
      return 'boolean';
    case 'double':
    case 'float':
      return 'number';
    case 'string':
      return choices?.length ? `T.Choice<${choices.map(quoted).join(' | ')}>` : 'string';
    case 'dtype':
      return ANY_DTYPE;
    default:
      return [...Object.keys(values ?? {}).map(quoted), 'T.Int'].join(' | ');
  }
}

/** The type of a tensor, or of a list of them. */
function tensorsOf({ kind }: Param, tensor: string, listModifier = 'readonly '): string {
  return kind === 'tensors' ? `${listModifier}${tensor}[]` : tensor;
}

function isScalar({ kind }: Param): boolean {
  return kind === 'scalar' || kind === 'scalars';
}

export interface OpSignature {
  readonly type: string;
  /** A type of one parameter, `Out`, that has to be declared beside it. */
  readonly alias: { readonly name: string; readonly type: string } | undefined;
}

class Signature {
  private readonly form: CallingForm;
  /** The type parameter that captures an input's dtype, or a scalar itself. */
  private readonly captures = new Map<Param, string>();

  constructor(private readonly op: Op) {
    this.form = callingForm(op);
  }

  build(): OpSignature {
    // The result comes first, since it decides which scalars and unchecked tensors are captured.
    const result = this.result();
    const { parameters, alias } = this.parameters();
    const generics = [...this.typeParameters()].join(', ');
    const text = `${generics && `<${generics}>`}(\n  ${parameters.join(',\n  ')}\n) => ${result}`;
    const products = productsEver(this.op);
    if (products.length === PRODUCTS.length) return { alias, type: text };
    return { alias, type: `T.Only<\n  ${words(products)},\n  ${text.replaceAll('\n', '\n  ')}\n>` };
  }

  /** The options can follow directly where the last inputs are left out. */
  private parameters(): { parameters: string[]; alias?: OpSignature['alias'] } {
    const { inputs, keyed, outputs, needsOut, optionsLabel } = this.form;
    const options = (type: string): string => `${optionsLabel}${needsOut ? '' : '?'}: ${type}`;
    const fixed = keyed
      ? [this.inputsObject()]
      : inputs.filter(({ omittable }) => !omittable).map((input) => this.input(input));
    const rest = keyed ? [] : inputs.filter(({ omittable }) => omittable);
    if (rest.length === 0) return { parameters: [...fixed, options(this.options('  '))] };

    const alias =
      outputs.length > 0 ? { name: `${capitalized(this.op.name)}Options`, type: this.options('') } : undefined;
    const type = alias ? `${alias.name}<Out>` : this.options('');
    if (!needsOut)
      return { alias, parameters: [...fixed, ...rest.map((input) => `${this.input(input)} | ${type}`), options(type)] };
    const written = rest.map((input) => this.input({ ...input, omittable: false }));
    const endings = [...written, ''].map(
      (_, count) => `\n    | [${[...written.slice(0, count), options(type)].join(', ')}]`,
    );
    return { alias, parameters: [...fixed, `...rest$:${endings.join('')}`] };
  }

  private capture(param: Param): string {
    const name = this.captures.get(param) ?? freeName(`T${capitalized(param.name)}`, [...this.captures.values()]);
    this.captures.set(param, name);
    return name;
  }

  private *typeParameters(): Generator<string> {
    for (const { param } of this.form.inputs) {
      const name = this.captures.get(param);
      const widest = isScalar(param) ? 'T.ScalarLike' : ANY_DTYPE;
      if (name) yield `${name} extends ${widest} = ${hasFallback(param) ? 'never' : widest}`;
    }
    const [first, second] = this.form.outputs;
    if (second) yield 'Out extends T.Outputs = undefined';
    else if (first) yield `Out extends ${plainType(first)}${first.optional ? ' | null' : ''} | undefined = undefined`;
  }

  private dtypeOf = (name: string): string | undefined => {
    const param = this.op.params.find((candidate) => candidate.name === name);
    if (!param || param.direction === 'out') return undefined;
    const captured = this.capture(param);
    if (param.default === undefined) return isScalar(param) ? `T.ScalarDtype<${captured}>` : captured;
    if (!isScalar(param)) return `${captured} | '${param.default}'`;
    const defaults = [param.default].flat().map((value) => (Number.isFinite(value) ? value : typeof value));
    return `T.ScalarDtype<${[captured, ...defaults].join(' | ')}>`;
  };

  private inputType(param: Param): string {
    if (isScalar(param)) {
      const captured = this.captures.get(param);
      return captured ? (param.kind === 'scalar' ? captured : `readonly ${captured}[]`) : plainType(param);
    }
    const allowed = allowedType(this.op, param);
    if (!allowed && !this.captures.has(param)) return plainType(param);
    const dtype = this.capture(param);
    if (param.kind === 'dtype') return allowed ? `T.DtypeIn<${dtype}, ${allowed}>` : dtype;
    return tensorsOf(param, allowed ? `T.TensorIn<${dtype}, ${allowed}>` : `T.Tensor<${dtype}>`);
  }

  private input({ param, label, omittable }: Input): string {
    const absent = `${param.optional ? ' | null' : ''}${hasFallback(param) && (!omittable || this.form.keyed) ? ' | undefined' : ''}`;
    return `${propertyKey(label)}${omittable ? '?' : ''}: ${this.inputType(param)}${absent}`;
  }

  private inputsObject(): string {
    const members = this.form.inputs.map((input) => {
      const doc = paramDoc(this.op, input.param);
      return `${doc && `    /** ${doc} */\n`}    ${this.input(input)};\n`;
    });
    return `inputs: {\n${members.join('')}  }`;
  }

  private given(output: Param): string {
    const { outputs } = this.form;
    return outputs.length === 1 ? 'Out' : `T.Item<Out, ${outputs.indexOf(output)}>`;
  }

  private acceptedOutput(output: Param): string {
    const allowed = allowedType(this.op, output);
    const type = allowed ? tensorsOf(output, `T.OutputIn<${this.given(output)}, ${allowed}>`) : plainType(output);
    const mayBeLeft = this.form.outputs.length > 1 && (output.optional || output.inference);
    return `${type}${output.optional ? ' | null' : ''}${mayBeLeft ? ' | undefined' : ''}`;
  }

  private options(indent: string): string {
    const { outputs, needsOut } = this.form;
    if (outputs.length === 0) return 'T.StreamOption';
    const accepted = tuple(outputs, (output) => this.acceptedOutput(output), indent);
    return `T.${needsOut ? 'OptionsWithOut' : 'Options'}<Out, ${outputs.length > 1 ? 'readonly ' : ''}${accepted}>`;
  }

  private inferred(output: Param): string {
    const { inference, optional } = output;
    if (!inference) return optional ? 'null' : 'never';
    const dtype = outputDtypeType(this.op, output, this.dtypeOf);
    const tensor = `T.${dtype.includes('<') ? 'TensorOf' : 'Tensor'}<${dtype}>`;
    return `${tensorsOf(output, tensor, '')}${inference.when ? ' | null' : ''}`;
  }

  private result(): string {
    if (this.form.results.length === 0) return 'void';
    return tuple(this.form.results, (param) => {
      if (param.direction === 'out') return `T.Result<${this.given(param)}, ${this.inferred(param)}>`;
      if (!param.kind.startsWith('tensor')) return plainType(param);
      return `${tensorsOf(param, `T.Tensor<${this.capture(param)}>`)}${param.optional ? ' | null' : ''}`;
    });
  }
}

/** One parameter's type, or a labelled tuple of several. */
function tuple(params: readonly Param[], typeOf: (param: Param) => string, indent = ''): string {
  if (params.length === 1) return typeOf(params[0]);
  return `[\n${params.map((param) => `${indent}  ${identifier(param.name)}: ${typeOf(param)},\n`).join('')}${indent}]`;
}

export function signature(op: Op): OpSignature {
  return new Signature(op).build();
}

/** The signature without its dtype checks, for reading: `roll(x: Tensor, dims: Ints = []): Tensor`. */
export function plainSignature(op: Op): string {
  const { inputs, keyed, results, outputs, needsOut } = callingForm(op);
  const typeOf = (param: Param, nullable: boolean): string =>
    plainType(param).replace(/\bT\.|^readonly /g, '') + (nullable ? ' | null' : '');
  const list = inputs.map(({ param, omittable }) => {
    if (param.default !== undefined) return `${param.name}: ${typeOf(param, param.optional)} = ${defaultText(param)}`;
    return `${param.name}${omittable ? '?' : ''}: ${typeOf(param, param.optional)}`;
  });
  const options = `{ ${outputs.length === 0 ? '' : needsOut ? 'out, ' : 'out?, '}stream? }`;
  const returned = results.map((param) =>
    typeOf(param, param.optional && (!param.inference || !!param.inference.when)),
  );
  const result =
    results.length > 1 ? `[${results.map(({ name }, at) => `${name}: ${returned[at]}`).join(', ')}]` : returned[0];
  return `${op.name}(${[...(keyed ? [`{ ${list.join(', ')} }`] : list), options].join(', ')}): ${result ?? 'void'}`;
}
