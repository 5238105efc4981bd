// The functions that node-cann itself calls: their declarations for C++, and for those that TypeScript calls, a
// binding in the addon and its type.
import { LIBRARIES } from '../definition/function-schema.js';
import type { FunctionParam, InternalFunction } from '../model/function.js';
import type { Model } from '../model/op.js';
import { prototypeOf } from '../model/prototypes.js';
import { commentText, GENERATED_NOTICE, identifier, quoted } from '../source/text.js';
import type { GeneratedFile } from './generated-file.js';
import { render } from './render.js';
import { wrap } from './wrap.js';

/** How one parameter appears in its binding. */
interface Step {
  readonly local: string;
  readonly argument: string;
  readonly result?: string;
}

function outputStep({ name, cType, passing, capacity, declared }: FunctionParam): Step {
  const result = `call.result(${name})`;
  if (passing === 'string') return { local: `char ${name}[${capacity}]{}`, argument: name, result };
  const step = { local: `${cType.slice(0, -1)} ${name}{}`, argument: `&${name}`, result };
  if (declared?.kind !== 'struct') return step;
  const fields = declared.fields.map(([field]) => `\n        {"${field}", call.result(${name}.${field})},`);
  return { ...step, result: `call.record({${fields.join('')}\n    })` };
}

function inputStep({ name, cType, passing, length }: FunctionParam): Step {
  const read = passing === 'number' ? `number<${cType}>` : passing === 'enum' ? `enumerator<${cType}>` : passing;
  const use = passing === 'string' ? '.data()' : passing === 'address' ? `.at(${length})` : '';
  return { local: `auto ${name} = call.${read}()`, argument: name + use };
}

function bindingView({ symbol, onDevice, params }: InternalFunction): object {
  const steps = params.map((param) => (param.direction === 'in' ? inputStep : outputStep)(param));
  const results = steps.flatMap(({ result }) => result ?? []);
  const result = results.length > 1 ? `call.list({${results.join(', ')}})` : (results[0] ?? 'Napi::Value()');
  return { symbol, onDevice, steps, result };
}

function typeOf({ passing, declared }: FunctionParam): string {
  if (declared?.kind === 'enum') return declared.values.map(([name]) => quoted(name)).join(' | ');
  if (declared?.kind === 'struct')
    return `{\n${declared.fields.map(([field]) => `    ${field}: string;\n`).join('')}  }`;
  return passing === 'string' ? 'string' : 'number';
}

function methodOf({ symbol, summary, onDevice, params }: InternalFunction): string {
  const labelled = (param: FunctionParam): string =>
    param.passing === 'address'
      ? `${param.name}Memory: number, ${param.name}Offset: number`
      : `${identifier(param.name)}: ${typeOf(param)}`;
  const inputs = params.filter(({ direction }) => direction === 'in').map(labelled);
  const outputs = params.filter(({ direction }) => direction === 'out');
  const result = outputs.length > 1 ? `[${outputs.map(labelled).join(', ')}]` : (outputs.map(typeOf)[0] ?? 'void');
  const list = [...(onDevice ? ['device: number'] : []), ...inputs].join(', ');
  return `  /** ${commentText(summary)} */\n  ${symbol}(${list}): ${result};\n`;
}

function listsView(functions: readonly InternalFunction[]): object {
  const lists = LIBRARIES.flatMap((library) =>
    [false, true].map((optional) => ({
      macro: `ACL_${library.toUpperCase().replace('-', '_')}_${optional ? 'OPTIONAL_' : ''}FUNCTIONS`,
      prototypes: functions.filter((each) => each.library === library && each.optional === optional).map(prototypeOf),
    })),
  );
  return { lists };
}

export function emitFunctions({ functions }: Model): GeneratedFile[] {
  if (functions.length === 0) return [];
  const bound = functions.filter(({ isBound }) => isBound);
  const types = `export interface Functions {\n${bound.map(methodOf).join('')}}\n`;
  return [
    render('functions/lists.h', 'function-lists.h', listsView(functions)),
    render('functions/bindings.cc', 'function-bindings.cc', { bindings: bound.map(bindingView) }),
    { path: 'functions/types.ts', text: `// ${GENERATED_NOTICE}\n${wrap(types)}` },
  ];
}
