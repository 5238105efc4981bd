// What differs between two sets of an op's facts: prototype, products, dtypes, ranks and formats.
import { DTYPE_NAMES } from '../../runtime/vocabulary/dtypes.js';
import { FORMAT_NAMES, isPrivateFormat, type Format } from '../../runtime/vocabulary/formats.js';
import { PRODUCTS, type Product } from '../../runtime/vocabulary/products.js';
import { describeRanks } from '../../runtime/op/judge.js';
import { C_TYPES } from '../definition/names.js';
import type { CParam, ReleaseFacts } from '../model/op.js';
import { breaking, code, without, type Change, type Report, type Topic } from './change.js';
import { namesOf, Pairing } from './pairing.js';

type Between = Report['between'];

/** `int` is 32 bits wide on every host that CANN runs on. */
function abiType({ kind }: CParam): string {
  return C_TYPES[kind === 'int' ? 'int32' : kind];
}

function prototypeChanges(pairing: Pairing<CParam>): Change[] {
  const abi = (text: string): Change => ({ topic: 'abi', level: 'A', text });
  const cosmetic = (text: string): Change => ({ topic: 'cosmetic', level: 'C', text });
  const declared = ({ cType, cName }: CParam): string => code(`${cType} ${cName}`);
  return [
    ...pairing.removed.map((param) => abi(`${declared(param)} was removed`)),
    ...pairing.added.map((param) =>
      abi(`${declared(param)} was added at position ${pairing.after.indexOf(param) + 1}`),
    ),
    ...(pairing.isReordered()
      ? [abi(`the order ${code(namesOf(pairing.before))} became ${code(namesOf(pairing.after))}`)]
      : []),
    ...pairing.pairs.flatMap(([old, now]) => {
      const retyped = `${code(now.cName)} changed from ${code(old.cType)} to ${code(now.cType)}`;
      return [
        ...(old.cName === now.cName ? [] : [cosmetic(`${code(old.cName)} was renamed ${code(now.cName)}`)]),
        ...(old.cType === now.cType ? [] : [(abiType(old) === abiType(now) ? cosmetic : abi)(retyped)]),
      ];
    }),
  ];
}

interface Delta {
  readonly level: Change['level'];
  readonly text: string;
}

/**
 * Where nothing is stated, anything goes. Between releases that is only a gap in the sources; between folders it is
 * what callers may write.
 */
function setDelta(
  old: readonly string[] | undefined,
  now: readonly string[] | undefined,
  all: readonly string[],
  between: Between,
): Delta[] {
  if (!old || !now) {
    if (without(all, old ?? now ?? all).length === 0) return [];
    if (now) return [{ level: between === 'folders' ? 'A' : 'C', text: `now limited to ${now.join(', ') || 'none'}` }];
    return [{ level: between === 'folders' ? 'B' : 'C', text: 'no longer stated' }];
  }
  const [lost, gained] = [without(old, now), without(now, old)].map((items) =>
    all.filter((item) => items.includes(item)),
  );
  return [
    ...(lost.length > 0 ? [{ level: 'A' as const, text: `lost ${lost.join(', ')}` }] : []),
    ...(gained.length > 0 ? [{ level: 'B' as const, text: `gained ${gained.join(', ')}` }] : []),
  ];
}

/** Between folders, a loss is told as what it does to callers. */
function asChange(topic: Topic, { level, text }: Delta, between: Between): Change {
  return level === 'A' && between === 'folders' ? breaking(text) : { topic, level, text };
}

/** Items with the same text become one, with every label. */
function merged<T extends Delta>(items: readonly (readonly [label: string, item: T])[]): [labels: string[], item: T][] {
  const groups = new Map<string, [string[], T]>();
  for (const [label, item] of items) groups.set(item.text, [[...(groups.get(item.text)?.[0] ?? []), label], item]);
  return [...groups.values()];
}

function dtypeChanges({ pairs }: Pairing<CParam>, products: readonly Product[], between: Between): Change[] {
  const byParam = pairs.flatMap(([old, now]) => {
    const byProduct = products.flatMap((product) =>
      setDelta(old.dtypes?.[product], now.dtypes?.[product], DTYPE_NAMES, between).map(
        (delta) => [product, delta] as const,
      ),
    );
    return merged(byProduct).map(([on, { level, text }]) => {
      return [
        code(now.name),
        { level, text: on.length < products.length ? `${text} on ${on.join(', ')}` : text },
      ] as const;
    });
  });
  return merged(byParam).map(([names, { level, text }]) =>
    asChange('dtypes', { level, text: `dtypes of ${names.join(', ')}: ${text}` }, between),
  );
}

function describeFormats(formats: readonly Format[]): string {
  const untiled = FORMAT_NAMES.filter((format) => !isPrivateFormat(format));
  const named =
    without(untiled, formats).length === 0 ? ['public', ...without(formats, untiled).sort()] : formats.toSorted();
  return named.join(', ');
}

/** Like rules, these only foretell what the library refuses. */
function limitChanges({ pairs }: Pairing<CParam>): Change[] {
  const limits = {
    ranks: ({ ranks }: CParam): string => (ranks ? describeRanks(ranks) : 'any'),
    formats: ({ formats }: CParam): string => (formats ? describeFormats(formats) : 'any'),
  };
  return Object.entries(limits).flatMap(([limit, show]) => {
    const changed = pairs.filter(([old, now]) => show(old) !== show(now));
    const deltas = changed.map(
      ([old, now]) => [code(now.name), { level: 'C', text: `${show(now)} (was ${show(old)})` }] as const,
    );
    return merged(deltas).map(([names, { text }]): Change => ({
      topic: 'rules',
      level: 'C',
      text: `${limit} of ${names.join(', ')}: ${text}`,
    }));
  });
}

function optionalityChanges({ pairs }: Pairing<CParam>): Change[] {
  return pairs.flatMap(([old, now]): Change[] => {
    if (old.optional === now.optional) return [];
    return [
      {
        topic: 'rules',
        level: now.optional ? 'B' : 'A',
        text: `${code(now.name)} became ${now.optional ? 'optional' : 'required'}`,
      },
    ];
  });
}

export function factChanges(before: ReleaseFacts, after: ReleaseFacts, between: Between): Change[] {
  const pairing = new Pairing(before.params, after.params);
  const shared = (before.products ?? PRODUCTS).filter((product) => (after.products ?? PRODUCTS).includes(product));
  return [
    ...prototypeChanges(pairing),
    ...setDelta(before.products, after.products, PRODUCTS, between).map(({ level, text }) =>
      asChange('products', { level, text: `products: ${text}` }, between),
    ),
    ...dtypeChanges(pairing, shared, between),
    ...limitChanges(pairing),
    ...optionalityChanges(pairing).map((change) => asChange(change.topic, change, between)),
  ];
}
