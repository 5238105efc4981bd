// The checks that a parameter's `shape` and `dtype` keys stand for.
import type { Expression } from '../definition/schema.js';
import { whenKnown } from '../expr/known.js';
import { printExpr } from '../expr/print.js';
import { typeOfKind } from '../expr/scope.js';
import { constantOf, equality, pathOf } from '../expr/types.js';
import { checkScoped, neededParams, type Compiler } from './compile.js';
import type { Expr, ValueType } from '../expr/expr.js';
import { layerOf, requiredLayer, type ParamLayers, type Scoped } from './inherit.js';
import type { Check } from './op.js';
import type { ParamFacts } from './param-facts.js';

type Key = 'shape' | 'dtype';

const TYPES = { shape: 'number[]', dtype: 'dtype' } as const;

function memberOf(object: Expr, key: Key): Expr {
  return { kind: 'member', object, name: key, type: TYPES[key] };
}

function ofEachTensor(list: Expr, key: Key, method: 'map' | 'every', body: (member: Expr) => Expr): Expr {
  const result = body(memberOf({ kind: 'local', name: 'each$', type: 'tensor' }, key));
  const lambda: Expr = { kind: 'lambda', params: ['each$'], body: result, type: result.type };
  return {
    kind: 'method',
    object: list,
    name: method,
    args: [lambda],
    type: method === 'map' ? `${result.type}[]` : 'boolean',
  };
}

function equalityCheck(
  { name, kind, optional }: ParamFacts,
  key: Key,
  layer: Scoped<Expression>,
  whenLayer: Scoped<Expression> | undefined,
  compiler: Compiler,
): Check | undefined {
  return compiler.attempt((checker): Check | undefined => {
    const when = whenLayer && checkScoped(checker, whenLayer, 'boolean');
    if (when) checker.assume(when, true);
    const self: Expr = { kind: 'param', name, type: typeOfKind(kind) };
    const listType: ValueType = `${TYPES[key]}[]`;
    const isPerItem = kind === 'tensors' && checkScoped(checker, layer).type === listType;
    const wanted = checkScoped(checker, layer, isPerItem ? listType : TYPES[key]);
    const actual = kind === 'tensors' ? ofEachTensor(self, key, 'map', (member) => member) : memberOf(self, key);
    const condition =
      kind === 'tensors' && !isPerItem
        ? ofEachTensor(self, key, 'every', (member) => equality('===', member, wanted))
        : equality('===', actual, wanted);
    if (constantOf(condition) === true || printExpr(actual) === printExpr(wanted)) return undefined;
    if (optional) checker.unguarded.add(name);
    const origin = wanted.kind === 'member' && pathOf(wanted.object);
    return {
      id: `${name}.${key}`,
      kind: 'require',
      condition,
      when: whenKnown(when, condition, compiler.names),
      needs: neededParams(compiler, checker.unguarded, [condition, when]),
      first: false,
      guard: false,
      status: 161002,
      param: name,
      message: [`${name} has ${key} `, actual, ', but must have ', wanted, ...(origin ? [` like ${origin}`] : [])],
      locate: () => layer.site.locate(),
    };
  });
}

export function readParamChecks(facts: ParamFacts, param: ParamLayers, compiler: Compiler): Check[] {
  return [param, ...param.folded].flatMap((source) =>
    (['dtype', 'shape'] as const).flatMap((key) => {
      const layer = requiredLayer(source, key);
      return (layer && equalityCheck(facts, key, layer, layerOf(source, 'when'), compiler)) ?? [];
    }),
  );
}
