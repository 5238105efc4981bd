// The function by which an op repeats a call that it has made before. It only hands each argument to a reader of
// runtime/op/readers.ts. A loop could do that, but a line for each lets the engine inline them, which halves the cost.
import { MOST_PARAMS } from '../../runtime/op/places.js';
import type { Op, Param } from '../model/op.js';
import { callingForm, hasFallback, type CallingForm } from './calling-form.js';
import { identifier } from '../source/text.js';

const LISTS_OF_VALUES = ['ints', 'floats', 'bools', 'scalars'];

/** No parameter's name has a `$`, so neither these nor the function's own variables clash with one. */
function variable({ name }: Param): string {
  return identifier(name) === name ? name : `${name}$`;
}

class RepeatSource {
  private readonly form: CallingForm;
  private readonly readers = new Set<string>();

  constructor(private readonly op: Op) {
    this.form = callingForm(op);
  }

  private reader(name: string): string {
    this.readers.add(name);
    return `$${name}`;
  }

  /** The inputs that come by name, or the options where they take the place of inputs that are left out. */
  private unpacking(): string[] {
    const { inputs, keyed } = this.form;
    if (keyed) {
      const pattern = inputs.map(({ param }) =>
        variable(param) === param.name ? param.name : `${param.name}: ${variable(param)}`,
      );
      return [
        `if (!${this.reader('isRecord')}($inputs)) return $op.callAnew(arguments);`,
        `const { ${pattern.join(', ')} } = $inputs;`,
      ];
    }
    return inputs.flatMap(({ param, omittable }, position) => {
      if (!omittable) return [];
      const name = variable(param);
      return [
        `if (arguments.length === ${position + 1} && ${this.reader('isRecord')}(${name})) {`,
        `  $options = ${name};`,
        `  ${name} = undefined;`,
        '}',
      ];
    });
  }

  private beginning(): string[] {
    const { inputs, keyed, outputs } = this.form;
    const lead = inputs.map(({ param }) => param).find(({ kind, optional }) => kind.startsWith('tensor') && !optional);
    const tensor = lead ? `${variable(lead)}${lead.kind === 'tensors' ? '?.[0]' : ''}` : 'undefined';
    const given = (position: number): string => `$options?.out${outputs.length > 1 ? `?.[${position}]` : ''}`;
    return [
      `let $node = arguments.length > ${keyed ? 2 : inputs.length + 1} ? undefined : $op.begin($options, ${tensor});`,
      'if ($node === undefined) return $op.callAnew(arguments);',
      ...outputs.map((output, position) => `let ${variable(output)} = ${given(position)};`),
      ...(keyed ? [`$node = ${this.reader('keys')}($node, $inputs);`] : []),
    ];
  }

  private reading(param: Param): string {
    const { kind, direction, writeOnly } = param;
    const name = variable(param);
    const args = `$node, ${name}, ${this.op.params.indexOf(param)}`;
    const role = direction === 'in' ? 'input' : direction === 'inout' && !writeOnly ? 'inout' : 'output';
    const step =
      kind === 'tensors'
        ? `${this.reader('tensors')}(${args}, ${this.reader(role)})`
        : `${this.reader(kind === 'tensor' ? role : LISTS_OF_VALUES.includes(kind) ? 'values' : 'value')}(${args})`;
    return `${hasFallback(param) || direction === 'out' ? `if (${name} !== undefined) ` : ''}$node = ${step};`;
  }

  private launching(written: readonly Param[]): string[] {
    const { outputs, results } = this.form;
    const allocating = outputs.map((output) => {
      const name = variable(output);
      return `  if (${name} === undefined) ${name} = $op.allocate($memo, ${this.op.params.indexOf(output)});`;
    });
    const recording = written.map((param) =>
      param.kind === 'tensors'
        ? `${variable(param)}?.forEach(${this.reader('wrote')});`
        : `${this.reader('wrote')}(${variable(param)});`,
    );
    const returned = results.map(
      (param) => `${variable(param)}${param.direction === 'inout' && param.optional ? ' ?? null' : ''}`,
    );
    return [
      'const $memo = $op.find($node);',
      'if ($memo === undefined) return $op.callAnew(arguments, $node);',
      'try {',
      ...allocating,
      '  $op.launch($memo);',
      '} catch ($thrown) {',
      `  return $op.recover($thrown, arguments, [${outputs.map(variable).join(', ')}]);`,
      '}',
      ...recording,
      ...(returned.length > 0 ? [`return ${returned.length > 1 ? `[${returned.join(', ')}]` : returned[0]};`] : []),
    ];
  }

  print(): string {
    const { params } = this.op;
    const written = params.filter(({ direction }) => direction !== 'in');
    const order = [...written, ...params.filter((param) => !written.includes(param))];
    const body = [
      ...this.unpacking(),
      ...this.beginning(),
      ...order.map((param) => this.reading(param)),
      ...this.launching(written),
    ];
    const inputs = this.form.keyed ? ['$inputs'] : this.form.inputs.map(({ param }) => variable(param));
    const readers = [...this.readers].sort().map((name) => `${name}: $${name}`);
    return [
      `module.exports.repeat = ($op, { ${readers.join(', ')} }) =>`,
      `  function (${[...inputs, '$options'].join(', ')}) {`,
      ...body.map((line) => `    ${line}`),
      '  };',
    ].join('\n');
  }
}

/** Nothing for an op whose every call is more than the two phases. */
export function repeatSource(op: Op): string | undefined {
  const isSpecial = op.params.some(
    ({ dynamicShape, storedAs, usedInPhase1 }) => dynamicShape || storedAs || usedInPhase1,
  );
  return isSpecial || op.params.length > MOST_PARAMS ? undefined : new RepeatSource(op).print();
}
