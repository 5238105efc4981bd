// How an omitted output gets its shape, dtype and format.
import type { Expression } from '../definition/schema.js';
import { literal } from '../expr/types.js';
import { checkScoped, type Compiler } from './compile.js';
import { paramsIn, type Expr, type ValueType } from '../expr/expr.js';
import { layerOf, type ParamLayers, type Scoped } from './inherit.js';
import type { Param } from './op.js';
import type { ParamFacts } from './param-facts.js';

const DEFAULT_KEYS = { shape: 'defaultShape', dtype: 'defaultDtype' } as const;

type Key = keyof typeof DEFAULT_KEYS;

/** The last layer with either form of the key, so that a later `defaultShape` lifts an inherited `shape`. */
function decidingLayer({ layers }: ParamLayers, key: Key): ParamLayers {
  return { layers: layers.filter(({ data }) => key in data || DEFAULT_KEYS[key] in data).slice(-1), folded: [] };
}

/** The expression that a given output must equal. */
export function requiredLayer(param: ParamLayers, key: Key): Scoped<Expression> | undefined {
  return layerOf(decidingLayer(param, key), key);
}

function inferredLayer(param: ParamLayers, key: Key): Scoped<Expression> | undefined {
  return layerOf(decidingLayer(param, key), DEFAULT_KEYS[key]) ?? requiredLayer(param, key);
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

export function readInference(
  facts: ParamFacts,
  param: ParamLayers,
  compiler: Compiler,
): Pick<Param, 'resultDtype' | 'inference' | 'finalShape'> {
  if (facts.direction !== 'out') return {};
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
  const shape = compile(inferredLayer(param, 'shape'), isList ? 'number[][]' : 'number[]');
  const dtype =
    compile(inferredLayer(param, 'dtype'), 'dtype', ...(isList ? ['dtype[]' as const] : [])) ?? onlyDtype(facts);
  const format = compile(layerOf(param, 'defaultFormat'), 'format');
  const when = compile(whenLayer, 'boolean');
  const shapeChecked = requiredLayer(param, 'shape') !== undefined;
  const inference = shape && dtype && { shape, dtype, format, when, shapeChecked };
  return { resultDtype: dtype, inference, finalShape: readFinalShape(facts, param, compiler) };
}
