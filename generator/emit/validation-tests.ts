// The validation tests: for each category, a file that states its ops' calls. node-cann/validation runs them.
import { posix } from 'node:path';
import { opTests } from '../cases/op-tests.js';
import type { Model } from '../model/op.js';
import { fileFromOps, type GeneratedFile } from './generated-file.js';
import { ENTRY_POINTS, opModules, type OpModule } from './op-modules.js';
import { perOp } from '../model/per-op.js';
import { GENERATED_NOTICE, propertyKey, quoted } from '../source/text.js';

const LONGEST_LIST_WRITTEN_OUT = 12;

/** Among changes to the valid call, `undefined` undoes a given output. */
function members(record: object, keepsUndefined: boolean): string[] {
  return Object.entries(record)
    .filter(([, value]) => keepsUndefined || value !== undefined)
    .map(([key, value]) => `${propertyKey(key)}: ${literal(value, key === 'call' || keepsUndefined)}`);
}

function literal(value: unknown, keepsUndefined = false): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (!Array.isArray(value)) return `{ ${members(value, keepsUndefined).join(', ')} }`.replace('{  }', '{}');
  if (value.length > LONGEST_LIST_WRITTEN_OUT && value.every((item) => item === value[0])) {
    return `Array(${value.length}).fill(${literal(value[0])})`;
  }
  return `[${value.map((item) => literal(item)).join(', ')}]`;
}

function block(key: string, brackets: string, lines: readonly string[]): string {
  return `${key}: ${brackets[0]}\n${lines.map((line) => `    ${line},\n`).join('')}  ${brackets[1]}`;
}

const opSource = perOp('test', (op): string => {
  const tests = opTests(op);
  if (!tests) return `\ntest.todo('${op.symbol}, which no product has');\n`;
  const { product, release, products, params, rules, untested, ...calls } = tests;
  const lines = [
    members({ product, release }, false).join(', '),
    ...members(calls, false),
    `products: ${literal(products, true)}`,
    block('params', '{}', members(params, false)),
    ...(rules
      ? [
          block(
            'rules',
            '[]',
            rules.map((rule) => literal(rule)),
          ),
        ]
      : []),
    ...members({ untested }, false),
  ];
  return `\nvalidate('${op.symbol}', ops.${op.name}, {\n${lines.map((line) => `  ${line},\n`).join('')}});\n`;
});

function testModule({ path, testPath, ops }: OpModule): string {
  const { validator } = ENTRY_POINTS[ops[0].kind];
  return `// ${GENERATED_NOTICE}
import { afterAll, describe, test } from 'vitest';
import { ${validator} } from 'node-cann/validation';
import * as ops from '${posix.relative(posix.dirname(testPath), path)}.js';

const validate = ${validator}({ afterAll, describe, test });
${ops.map(opSource).join('')}`;
}

export function emitValidationTests(model: Model): GeneratedFile[] {
  return opModules(model).map((module) => fileFromOps(`${module.testPath}.ts`, module.ops, () => testModule(module)));
}
