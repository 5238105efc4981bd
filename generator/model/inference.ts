// How an omitted output gets its shape, dtype and format.
import type { Expression } from '../definition/schema.js';
import { literal } from '../expr/types.js';
import { checkScoped, type Compiler } from './compile.js';
import { paramsIn, type Expr, type ValueType } from '../expr/expr.js';
import { layerOf, requiredLayer, type ParamLayers, type Scoped } from './inherit.js';
import type { RowInference } from './dtype-rows/inference.js';
import type { OutputInference, Param } from './op.js';
import type { ParamFacts } from './param-facts.js';
import type { OpSizes } from './sizes/op-sizes.js';

const SHAPE_KEYS = ['defaultShape', 'defaultSizes', 'shape', 'sizes'] as const;

function inferredDtype(param: ParamLayers): Scoped<Expression> | undefined {
  const layers = param.layers.filter(({ data }) => 'dtype' in data || 'defaultDtype' in data).slice(-1);
  return layerOf({ layers, folded: [] }, 'defaultDtype') ?? requiredLayer(param, 'dtype');
}

/** From the last layer that gives a shape. Sizes may only limit one, and then the search goes on. */
function inferShape(
  facts: ParamFacts,
  param: ParamLayers,
  sizes: OpSizes,
  compile: (layer: Scoped<Expression>) => Expr | undefined,
): Pick<OutputInference, 'shape' | 'shapeChecked'> | undefined {
  const shapeChecked = requiredLayer(param, 'shape') !== undefined;
  for (const layer of param.layers.toReversed()) {
    const alone = { layers: [layer], folded: [] };
    for (const key of SHAPE_KEYS) {
      if (key === 'shape' || key === 'defaultShape') {
        const stated = layerOf(alone, key);
        const shape = stated && compile(stated);
        if (stated) return shape && { shape, shapeChecked };
      } else {
        const stated = layerOf(alone, key);
        const found = stated && sizes.infer(facts, stated);
        const isChecked = key === 'sizes' && layer === param.layers.findLast(({ data }) => 'sizes' in data);
        if (found) return { shape: found.shape, shapeChecked: shapeChecked || (isChecked && found.isOnlyFit) };
      }
    }
  }
  return undefined;
}

function onlyDtype({ dtypes }: ParamFacts): Expr | undefined {
  const all = new Set(Object.values(dtypes ?? {}).flat());
  return all.size === 1 ? literal([...all][0], 'dtype') : undefined;
}

function readFinalShape(facts: ParamFacts, param: ParamLayers, compiler: Compiler): Expr | undefined {
  const layer = layerOf(param, 'finalShape');
  if (!layer) return undefined;
  if (!facts.dynamicShape) compiler.error(layer.site, `finalShape needs dynamicShape: true on ${facts.name}`, 'key');
  return compiler.attempt((checker) => checkScoped(checker, layer, 'number[]'));
}

export function readSentAs({ name, kind }: ParamFacts, param: ParamLayers, compiler: Compiler): Expr | undefined {
  const layer = layerOf(param, 'sentAs');
  if (!layer) return undefined;
  return compiler.attempt((checker) => {
    const expr = checkScoped(checker, layer, kind === 'ints' ? 'number[]' : 'number');
    const output = paramsIn(expr).find((read) => compiler.names.params.get(read)?.direction === 'out');
    const [absent] = checker.unguarded;
    const unknown = output ?? absent;
    if (unknown) compiler.error(layer.site, `sentAs of ${name} reads ${unknown}, which a caller may leave out`);
    return expr;
  });
}

export function readInference(
  facts: ParamFacts,
  param: ParamLayers,
  sizes: OpSizes,
  byRows: RowInference,
): Pick<Param, 'resultDtype' | 'inference' | 'finalShape'> {
  const { compiler } = sizes;
  const whenLayer = layerOf(param, 'when');
  const compile = (layer: Scoped<Expression> | undefined, ...types: ValueType[]): Expr | undefined =>
    layer &&
    compiler.attempt((checker) => {
      if (whenLayer && layer !== whenLayer) checker.assume(checkScoped(checker, whenLayer, 'boolean'), true);
      const found = types.length > 1 ? checkScoped(checker, layer).type : undefined;
      const expr = checkScoped(checker, layer, types.find((type) => type === found) ?? types[0]);
      const output = paramsIn(expr).find((name) => compiler.names.params.get(name)?.direction === 'out');
      const [absent] = checker.unguarded;
      if (output) {
        compiler.error(
          layer.site,
          `${facts.name} cannot be inferred from the output ${output}; share the expression with let`,
        );
      } else if (absent) {
        compiler.error(layer.site, `${absent} is optional; test it first, as in ${absent} === null ? … : …`);
      }
      return expr;
    });

  const isList = facts.kind === 'tensors';
  const shape = inferShape(facts, param, sizes, (layer) => compile(layer, isList ? 'number[][]' : 'number[]'));
  const stated = compile(inferredDtype(param), 'dtype', ...(isList ? ['dtype[]' as const] : []));
  const dtype = stated ?? onlyDtype(facts) ?? byRows.dtype;
  const format = compile(layerOf(param, 'defaultFormat'), 'format');
  const when = compile(whenLayer, 'boolean') ?? byRows.when;
  const inference = shape && dtype && { ...shape, dtype, format, when };
  return { resultDtype: dtype, inference, finalShape: readFinalShape(facts, param, compiler) };
}
