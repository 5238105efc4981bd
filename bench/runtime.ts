// What a program pays: for calls, for copies and for starting.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import type { CallTimes } from './programs/calls.js';
import type { CopyTimes } from './programs/copies.js';
import type { SteadyState } from './programs/steady-state.js';
import { execute, node, ON_IDLE_LIBRARY, ON_SIMULATOR, program, resultOf, ROOT } from './project.js';
import type { Row } from './table.js';
import { interleave, median } from './timing.js';

const PYTHON = '/usr/bin/python3';
const KERNEL_ROUNDS = 3;

export function measureCalls(): Row[] {
  const { unseen, attention, plan, transformer, ...times } = resultOf<CallTimes>('calls', ON_IDLE_LIBRARY);
  const settings = [
    ['alone', ''],
    ['amongOthers', ', after 20 other ops'],
    ['always', ", checks: 'always'"],
  ] as const;
  const rows = settings.flatMap(([setting, note]) =>
    (['lerp', 'roll'] as const).flatMap((op): Row[] => {
      const time = times[setting];
      const baseline = ['C++', time[`${op}Cpp`]] as const;
      const given = { name: `${op} with out${note}`, value: time[`${op}Out`], unit: 'ns', baseline };
      const allocating = { ...given, name: `${op} and dispose${note}`, value: time[`${op}Allocating`] };
      if (setting === 'always') return [{ ...given, key: op === 'lerp' ? 'checkedCallVsCpp' : undefined }, allocating];
      return [
        { ...given, key: 'callVsCpp' },
        { ...given, baseline: ['koffi', time[`${op}Koffi`]], key: 'callVsKoffi' },
        { ...allocating, key: 'allocatingCallVsCpp' },
      ];
    }),
  );
  return [
    ...rows,
    {
      name: 'fusedInferAttentionScoreV3 with out, after 20 other ops',
      value: attention.call,
      unit: 'ns',
      baseline: ['C++', attention.cpp],
      key: 'fusedCallVsCpp',
    },
    { name: 'roll, never the same twice', value: unseen.onError, unit: 'ns', baseline: ['C++', unseen.cpp] },
    { name: "the same, checks: 'always'", value: unseen.always, unit: 'ns', baseline: ['C++', unseen.cpp] },
    { name: 'plan.run()', value: plan.run, unit: 'ns', baseline: ['C++, repeatable executor', plan.cpp] },
    { name: 'transformer, host time for each op', value: transformer, unit: 'ns' },
  ];
}

export function measureCopies(): Row[] {
  const { mebibytes, times } = resultOf<CopyTimes>('copies', ON_IDLE_LIBRARY);
  const row = (name: string, value: number, bare: number): Row => {
    return { name: `${name}, ${mebibytes} MiB`, value, unit: 'ms', baseline: ['aclrtMemcpy', bare] };
  };
  return [
    row('tensor(data)', times.upload, times.bareUpload),
    row('dataSync()', times.dataSync, times.bareDownload),
    row('await data()', times.data, times.bareDownload),
  ];
}

export function countNativeCalls(): Row[] {
  const { ops, others } = resultOf<SteadyState>('steady-state', ON_SIMULATOR);
  const count = (pattern: RegExp): number =>
    Object.entries(others).reduce((total, [name, calls]) => total + (pattern.test(name) ? calls : 0), 0);
  const kinds = { 'allocations and frees': /Malloc|Free/, events: /Event/, waits: /Synchronize/, copies: /Memcpy/ };
  return [
    { name: 'transformer step: ops', value: ops, unit: '' },
    { name: 'transformer step: C calls for each op', value: 2 + count(/./) / ops, unit: '' },
    ...Object.entries(kinds).map(([kind, pattern]) => ({
      name: `transformer step: ${kind}`,
      value: count(pattern),
      unit: '',
    })),
  ];
}

export function measureKernels(): Row[] {
  const hasTorch = spawnSync(PYTHON, ['-c', 'import torch']).status === 0;
  const rounds = Array.from({ length: KERNEL_ROUNDS }, () => ({
    ours: resultOf<Record<string, number>>('kernels', ON_SIMULATOR),
    torch: JSON.parse(hasTorch ? execute(PYTHON, [join(ROOT, 'bench/programs/kernels.py')]) : '{}') as Record<
      string,
      number
    >,
  }));
  return Object.keys(rounds[0].ours).map((name) => ({
    name: `simulator: ${name}`,
    value: median(rounds.map(({ ours }) => ours[name])),
    unit: 'ms',
    baseline: hasTorch ? ['PyTorch, one thread', median(rounds.map(({ torch }) => torch[name]))] : undefined,
  }));
}

export async function measureStartup(): Promise<Row[]> {
  const [bare, importing, firstOp] = ['bare', 'importing', 'first-op']
    .map(program)
    .map((path) => () => node([path], { env: ON_SIMULATOR }));
  const times = await interleave({ bare, importing, firstOp }, 41, 2);
  const baseline = ['bare Node', times.bare] as const;
  return [
    { name: 'a process that imports the package', value: times.importing, unit: 'ms', baseline, key: 'startupVsNode' },
    { name: 'a process that also runs one op', value: times.firstOp, unit: 'ms', baseline },
  ];
}
