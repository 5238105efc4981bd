// The types of a single op's wrapper. `T` is node-cann/bindings.
import { paramDoc } from './doc-comment.js';
import { allowedType, ANY_DTYPE, outputDtypeType } from './dtype-type.js';
import { identifier, propertyKey } from '../source/text.js';
import type { Op, Param } from '../model/op.js';

interface SingleOpSignature {
  readonly type: string;
  /** Of its arguments. */
  readonly alias: { readonly name: string; readonly typeParameters: string[]; readonly type: string };
}

/** The type parameter that captures a parameter's dtype. No parameter's name holds a `$`. */
function captureOf(name: string): string {
  return `$${name}`;
}

function hasDtype({ kind, direction }: Param): boolean {
  return direction !== 'out' && (kind === 'tensor' || kind === 'dtype');
}

function argumentType(op: Op, name: string, param: Param | undefined): string {
  const { attrs = {} } = op;
  if (!param || !hasDtype(param)) return `T.AttrValues['${Object.hasOwn(attrs, name) ? attrs[name].type : 'ints'}']`;
  const allowed = allowedType(op, param);
  const dtype = allowed ? `T.DtypeIn<${captureOf(name)}, ${allowed}>` : captureOf(name);
  return param.kind === 'dtype' ? dtype : `T.SingleOpInput<${dtype}>[Needs]`;
}

function argumentsType(op: Op): string {
  const { attrs = {} } = op;
  const names = new Set([
    ...op.params.filter(({ direction }) => direction !== 'out').map(({ name }) => name),
    ...Object.keys(attrs),
  ]);
  const members = [...names].map((name) => {
    const param = op.params.find((candidate) => candidate.name === name);
    const doc = param && paramDoc(op, param);
    const mayBeLeft = param ? param.optional || param.default !== undefined : !attrs[name].required;
    const type = `${argumentType(op, name, param)}${param?.optional ? ' | null' : ''}${mayBeLeft ? ' | undefined' : ''}`;
    return `${doc ? `  /** ${doc} */\n` : ''}  readonly ${propertyKey(name)}${mayBeLeft ? '?' : ''}: ${type};\n`;
  });
  return `{\n${members.join('')}}`;
}

function outputsType(op: Op, wrap: (dtype: string) => string): string {
  const dtypeOf = (name: string): string | undefined => {
    const param = op.params.find((candidate) => candidate.name === name);
    if (!param || !hasDtype(param)) return undefined;
    const captured = captureOf(name);
    return param.default === undefined
      ? captured
      : `([${captured}] extends [never] ? '${param.default}' : ${captured})`;
  };
  const outputs = op.params.filter(({ direction }) => direction === 'out');
  const types = outputs.map((output) => {
    const dtype = outputDtypeType(op, output, dtypeOf);
    return wrap(dtype.includes('T.') ? `Extract<${dtype}, ${ANY_DTYPE}>` : dtype);
  });
  return outputs.length === 1
    ? types[0]
    : `[${outputs.map(({ name }, at) => `${identifier(name)}: ${types[at]}`).join(', ')}]`;
}

export function singleOpSignature(op: Op): SingleOpSignature {
  const captures = op.params.filter(hasDtype).map(({ name }) => captureOf(name));
  const declared = captures.map((name) => `${name} extends ${ANY_DTYPE} = never`);
  const name = `${op.symbol}Args`;
  const outputs = (type: string): string => outputsType(op, (dtype) => `T.${type}<${dtype}>`);
  const options = (type: string): string =>
    `T.SingleOpOptions<${outputsType(op, (dtype) => `T.${type}<NoInfer<${dtype}>>`)}>`;
  const method = (verb: string, needs: string, optionsType: string, result: string): string => {
    const generics = declared.length > 0 ? `<${declared.join(', ')}>` : '';
    const args = `${name}<${[`'${needs}'`, ...captures].join(', ')}>`;
    return `  ${verb}${generics}(\n    args: ${args},\n    options?: ${optionsType},\n  ): ${result};\n`;
  };
  const methods = [
    method('execute', 'data', options('Tensor'), outputs('Tensor')),
    method('compileAndExecute', 'data', `${options('Tensor')} & T.CompileOptions`, `Promise<${outputs('Tensor')}>`),
    method('compile', 'described', `${options('SingleOpOutput')} & T.CompileOptions`, 'Promise<void>'),
    method('inferShape', 'described', 'T.StreamOption', `Promise<${outputs('TensorDesc')}>`),
    method('createHandle', 'described', options('SingleOpOutput'), 'T.Handle'),
  ];
  return {
    alias: { name, typeParameters: ['Needs extends T.SingleOpNeeds', ...declared], type: argumentsType(op) },
    type: `{\n${methods.join('')}}`,
  };
}
