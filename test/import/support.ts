import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { importSources } from '../../generator/cli/import.js';
import { loadModel } from '../../generator/model/load.js';
import { factsInRelease } from '../../generator/model/release-facts.js';
import { scratch } from '../support/scratch.js';

export function fixture(name: string) {
  return readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
}

/** Runs a command's function in this process, and keeps what it prints. */
export function captured(command: () => number) {
  const [out, err] = [vi.spyOn(console, 'log'), vi.spyOn(console, 'error')].map((spy) =>
    spy.mockImplementation(() => undefined),
  );
  try {
    return { status: command(), stdout: out.mock.calls.join('\n'), stderr: err.mock.calls.join('\n') };
  } finally {
    vi.restoreAllMocks();
  }
}

/** A folder of definitions to import into. */
export function project(definitions: Record<string, string> = {}) {
  const opdefs = join(
    scratch(Object.fromEntries(Object.entries(definitions).map(([path, text]) => [`opdefs/${path}`, text]))),
    'opdefs',
  );
  const op = (symbol = 'aclnnBlend') => loadModel(opdefs).ops.find((found) => found.symbol === symbol)!;
  const text = (symbol?: string) => readFileSync(join(opdefs, op(symbol).source), 'utf8');
  return {
    opdefs,
    op,
    text,
    import: (release: string, files: Record<string, string | Uint8Array>) =>
      captured(() => importSources([scratch(files)], { release, opdefs })),
    edit(from: string | RegExp, to: string, symbol?: string) {
      const before = text(symbol);
      if (before.replace(from, to) === before) throw new Error(`${from} is not in\n${before}`);
      writeFileSync(join(opdefs, op(symbol).source), before.replace(from, to));
    },
    facts: (release?: string, symbol?: string) => factsInRelease(op(symbol), release),
    param: (name: string, release?: string, symbol?: string) =>
      factsInRelease(op(symbol), release).params.find((param) => param.name === name)!,
    files: () =>
      Object.fromEntries(
        readdirSync(opdefs, { recursive: true, encoding: 'utf8' })
          .filter((path) => /\.\w+$/.test(path))
          .map((path) => [path, readFileSync(join(opdefs, path), 'utf8')]),
      ),
  };
}

export function header(params: string, symbol = 'aclnnBlend') {
  return `aclnnStatus ${symbol}GetWorkspaceSize(${params}, uint64_t* workspaceSize, aclOpExecutor** executor);\n`;
}

/** A small page for an op of one input and one output. */
export function page({
  symbol = 'aclnnBlend',
  input = 'x',
  dtypes = 'FLOAT16、FLOAT',
  rank = '1-4',
  a3 = '√',
  notes = '',
} = {}) {
  return `# ${symbol}
## 产品支持情况
| 产品 | 是否支持 |
| - | - |
| Atlas A2 训练系列产品 | √ |
${a3 && `| Atlas A3 训练系列产品 | ${a3} |`}

## 函数原型
${header(`const aclTensor* ${input}, aclTensor* out`, symbol)}
## ${symbol}GetWorkspaceSize
| 参数名 | 输入/输出 | 数据类型 | 维度 |
| - | - | - | - |
| ${input} | 输入 | ${dtypes} | ${rank} |
| out | 输出 | BOOL | 1 |

${notes}
`;
}

/** A page with a tensor for each row, `name | direction | dtypes | shape | description | contiguity`, after `more`. */
export function tablePage(rows: string[], notes = '', more = '') {
  const tensors = rows.map((row) => `const aclTensor* ${row.split(' ')[0]}`);
  const head = '| 参数名 | 输入/输出 | 数据类型 | 维度 | 描述 | 非连续Tensor |\n| - | - | - | - | - | - |\n';
  return page({ notes })
    .replace(/aclnnStatus .*\n/, () => header(more + tensors.join(', ')))
    .replace(/\| 参数名[^]*?\n\n/, () => `${head}${rows.map((row) => `| ${row} |\n`).join('')}\n`);
}
