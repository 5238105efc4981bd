import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { newOp } from '../../generator/cli/new.js';
import { readOpDefs } from '../../generator/import/opdef/read.js';
import { scratch } from '../support/scratch.js';
import { captured, fixture, header, page, project } from './support.js';

const GATE_MIX = fixture('opdef/gate_mix_def.cpp');
const X = 'Input("x").DataType({ge::DT_FLOAT16, ge::DT_FLOAT});';
const Y = 'Output("y").DataType({ge::DT_FLOAT16, ge::DT_FLOAT});';
const A2 = 'AICore().AddConfig("ascend910b");';

/** The constructor's body starts on line 3, where `before` is one line. */
function opdef(body: string, before = '') {
  return `${before}\nclass Blend : public OpDef { public: explicit Blend(const char* name) : OpDef(name) {\n${body}\n} };\nOP_ADD(Blend);\n`;
}

function read(text: string, files: Record<string, string> = {}) {
  const { findings, gaps } = readOpDefs(
    text,
    join(scratch({ ...files, 'op_host/blend_def.cpp': text }), 'op_host/blend_def.cpp'),
  );
  const params = findings.at(0)?.statement.params ?? [];
  return {
    statement: findings.at(0)?.statement,
    params,
    param: (name: string) => params.find((param) => param.name === name)!,
    prototype: params.map(
      (param) => `${param.const ? 'const ' : ''}${param.kind} ${param.name} ${param.direction ?? 'in'}`,
    ),
    gaps: [
      ...new Set([...gaps, ...findings.flatMap((each) => each.gaps)].map(({ line, message }) => `${line}: ${message}`)),
    ],
  };
}

describe('importing', () => {
  test('an OpDef becomes definitions, one for each version', () => {
    const folder = project();
    expect(folder.import('9.1.0', { 'op_host/gate_mix_def.cpp': GATE_MIX })).toMatchObject({ status: 0 });
    const op = folder.op('aclnnGateMix');
    expect(op.params.map(({ cType, name, direction }) => `${cType} ${name} ${direction}`)).toEqual([
      'const aclTensor* x in',
      'const aclTensor* gateScale in',
      'const aclTensor* lowBoundOptional in',
      'const aclTensor* highBoundOptional in',
      'int64_t groupCount in',
      'char* modeOptional in',
      'const aclIntArray* axesOptional in',
      'const aclTensor* mixedOut out',
      'const aclTensor* totalsOut out',
    ]);
    expect(op.products).toEqual(['atlas-inference', 'atlas-a2']);
    expect(op.params.slice(4, 7).map((param) => param.default)).toEqual([8, 'fast', [0, -1]]);
    expect(op.params[1].dtypes).toEqual({ 'atlas-inference': ['float16'], 'atlas-a2': ['float16', 'float32'] });
    expect(op.unread).toEqual([]);
    expect(folder.op('aclnnGateMixV2').params[7]).toMatchObject({ name: 'eps', default: 1e-6 });
    const text = folder.text('aclnnGateMix');
    expect(text).toContain('withSize(x.shape, -1, floorDiv(x.shape[-1], 2))');
    expect(text).toContain('[x.shape[0], groupCount]');
    expect(text).toContain('dtypesOf: [x, gateScale]');
    expect(text.match(/contiguous: true/g)).toHaveLength(2);

    const before = folder.files();
    folder.import('9.1.0', { 'op_host/gate_mix_def.cpp': GATE_MIX });
    expect(folder.files()).toEqual(before);
  });

  test('new starts from an OpDef', () => {
    const root = scratch({ 'mix.cpp': GATE_MIX });
    captured(() => newOp('aclnnGateMix', join(root, 'mix.cpp'), { opdefs: join(root, 'opdefs') }));
    expect(readFileSync(join(root, 'opdefs/general/aclnnGateMix.yaml'), 'utf8')).toMatch(/groupCount: .*default: 8/);
  });

  test('what is unread is listed with its file and line, and an unreadable OpDef is named', () => {
    const folder = project();
    const { stderr } = folder.import('9.1.0', {
      'blend_def.cpp': opdef(`${X}\nOutput("y").DataType(Elsewhere());${A2}`),
      'other_def.cpp': opdef('Input(NameOf(1));').replaceAll('Blend', 'Other'),
      'op_host/third.cpp': `${opdef(X)}\0`,
    });
    expect(folder.op().unread).toEqual(['9.1.0 blend_def.cpp:4: a dtype of out']);
    expect(folder.param('out').dtypes).toBeUndefined();
    expect(stderr).toMatch(/third.cpp:1: not read: .*not text/);
    expect(stderr).toMatch(/other_def.cpp:3: not read: the OpDef Other: the name of an Input/);
  });

  test.each([
    ['op_host', 'add_modules_sources(OPTYPE other blend ACLNNTYPE aclnn aclnn_exclude)', false],
    ['op_host', 'add_modules_sources(OPTYPE other blend\n  ACLNNTYPE aclnn_exclude aclnn MODE PRIVATE)', true],
    ['.', 'add_all_modules_sources(OPTYPE blend ACLNNTYPE aclnn_inner)', false],
    ['op_host', 'add_modules_sources(OPTYPE blend blend ACLNNTYPE aclnn aclnn_inner)', false],
    ['op_host', 'target_sources(op_host_aclnnInner PRIVATE\n  blend_def.cpp\n)', false],
    ['op_host', '# target_sources(op_host_aclnnExc PRIVATE blend_def.cpp)', true],
  ])('%s/CMakeLists.txt with %j', (place, text, isPublic) => {
    const folder = project();
    const { stderr } = folder.import('9.1.0', {
      'aclnn_keep.h': header('const aclTensor* x, aclTensor* out', 'aclnnKeep'),
      'blend/op_host/blend_def.cpp': opdef(X + Y + A2),
      [`blend/${place}/CMakeLists.txt`]: text,
    });
    expect(folder.op() !== undefined).toBe(isPublic);
    expect(/keeps them internal.*blend_def.cpp/.test(stderr)).toBe(!isPublic);
  });

  test.each([
    ['return aclnnInnerBlendGetWorkspaceSize(x, 1, result, size, executor);', { 'atlas-a2': ['float16', 'float32'] }],
    ['x = l0op::Cast(x, DT_FLOAT, executor);', undefined],
  ])('a handwritten header gives the prototype, and its source says %j', (source, dtypes) => {
    const folder = project();
    folder.import('9.1.0', {
      'op_host/blend_def.cpp': opdef(`${X}Attr("k").Int();${Y}${A2}`),
      'op_host/CMakeLists.txt': 'target_sources(op_host_aclnnInner PRIVATE blend_def.cpp)',
      'op_host/op_api/aclnn_blend.h': header('const aclTensor* x, const aclTensor* blended'),
      'op_host/op_api/aclnn_blend.cpp': source,
    });
    expect(folder.op().params.map(({ name, direction }) => `${name} ${direction}`)).toEqual(['x in', 'blended out']);
    expect(folder.param('x').dtypes?.['atlas-a2']?.toSorted()).toEqual(dtypes?.['atlas-a2']);
  });

  test("a generated op keeps its page's names and ranks, and takes the OpDef's dtypes, in either order", () => {
    const files = [
      { 'aclnnBlend.md': page({ input: 'values', dtypes: 'FLOAT16' }) },
      { 'blend_def.cpp': opdef(`${X}Output("y").DataTypeList({ge::DT_BOOL});${A2}`) },
    ] as Record<string, string>[];
    for (const order of [files, files.toReversed()]) {
      const folder = project();
      for (const each of order) folder.import('9.1.0', each);
      expect(folder.op().params[0]).toMatchObject({
        cName: 'values',
        ranks: [1, 2, 3, 4],
        dtypes: { 'atlas-a2': ['float16', 'float32'], 'atlas-a3': ['float16'] },
      });
    }
  });

  test("a header's tensors that line up with the OpDef's take its directions, whatever their names", () => {
    const folder = project();
    folder.import('9.1.0', {
      'blend.cpp': opdef(`${X}Attr("k").Int();${Y}Output("z");`),
      'aclnn_blend.h': header('const aclTensor* x, int32_t k, const aclTensor* first, const aclTensor* second'),
    });
    expect(folder.op().params.map(({ direction }) => direction)).toEqual(['in', 'in', 'out', 'out']);
    expect(folder.op().params[1].kind).toBe('int32');
  });

  test('a release whose page is the same does not seem to differ for want of its OpDef', () => {
    const folder = project();
    folder.import('9.0.0', { 'aclnnBlend.md': page({ dtypes: 'FLOAT16' }) });
    const definition = opdef(`${X}Output("y").DataTypeList({ge::DT_BOOL});${A2}`);
    folder.import('9.1.0', { 'aclnnBlend.md': page({ dtypes: 'FLOAT16' }), 'blend.cpp': definition });
    expect(folder.param('x', '9.0.0').dtypes?.['atlas-a2']).toContain('float32');
  });

  test('an OpDef outranks the JSON that it was made from', () => {
    const folder = project();
    const json = { op: 'Blend', input_desc: [{ name: 'x' }], output_desc: [{ name: 'y' }] };
    folder.import('9.1.0', { 'blend.json': JSON.stringify(json), 'blend.cpp': opdef(`${X}Attr("k").Int();${Y}${A2}`) });
    expect(folder.op().params.map(({ name }) => name)).toEqual(['x', 'k', 'out']);
    expect(folder.op().unread).toEqual([]);
  });
});

describe('the prototype', () => {
  test('each kind of parameter', () => {
    const { prototype, param, gaps } = read(
      opdef(`Output("state"); Output("y_out").ParamType(DYNAMIC); Output("mask").ParamType(OPTIONAL);
        Input("state"); Input("parts").ParamType(DYNAMIC); Input("hint").ParamType(VIRTUAL);
        Input("alpha").Scalar().DataType({DT_FLOAT}).To("state"); Input("betas").ScalarList().DataType({DT_INT64});
        Input("sizes").DataType({DT_INT32}).ValueDepend(REQUIRED);
        Input("weights").ParamType(OPTIONAL).DataType({DT_FLOAT}).ValueDepend(OPTIONAL);
        Attr("dst_type").AttrType(OPTIONAL).Int(ge::DT_BF16); Attr("flags").ListBool(); Attr("n").Int(3);`),
    );
    expect(prototype).toEqual([
      'tensor stateRef inout',
      'const tensors parts in',
      'const tensor hintOptional in',
      'const scalar alpha in',
      'const scalars betas in',
      'const ints sizes in',
      'const floats weightsOptional in',
      'int64 dstType in',
      'const bools flags in',
      'int64 n in',
      'const tensors yOutOut out',
      'const tensor maskOutOptional out',
    ]);
    expect([param('dstType').default, param('n').default, param('alpha').dtypes]).toEqual([27, undefined, undefined]);
    expect(gaps).toEqual([]);
  });

  test('a shape that the kernel sets takes const from every tensor, and changes no direction', () => {
    const folder = project();
    folder.import('9.1.0', { 'a.cpp': opdef('Input("x"); Input("y"); Output("z").OutputShapeDependOnCompute();') });
    expect(folder.op().params.map(({ cType, direction }) => `${cType} ${direction}`)).toEqual([
      'aclTensor* in',
      'aclTensor* in',
      'aclTensor* out',
    ]);
  });
});

describe('C++', () => {
  test.each([
    ['2 + 3 * 4 - (int)1.5f + 1', '', 14],
    ['7 / 2 + (1 < 2 ? 010 : 0) + 0x10', '', 27],
    ['TWICE(TWICE(N))', '#define N 3\n#define TWICE(x) ((x) * 2)', 12],
    ['CAT(K, 2)', '#define CAT(a, b) a##b\nconstexpr int K2{5};', 5],
    ['static_cast<int64_t>(Mode::C)', 'enum class Mode { A = 4, B, C };', 6],
    ['b::K', 'namespace a { const int K = 1; } namespace b { const int K = 2; }', 2],
    [
      'Sum({1, 2, 3})',
      'int Sum(const std::vector<int>& v) { int s = 0; for (size_t i = 0; i < v.size(); ++i) s += v[i]; return s; }',
      6,
    ],
    ['T.at("b")[1]', 'const std::map<std::string, std::vector<int>> T = {{"a", {1}}, {"b", {2, 3}}};', 3],
    ['S[1].size', 'struct Spec { const char* name; int size; }; static Spec S[] = {{"a", 1}, {"b", 9}};', 9],
    [
      'F(2)',
      'int F(int k) { int r = 0; switch (k) { case 1: return 1; case 2: r++; default: r += 10; } return r; }',
      11,
    ],
    [
      'F()',
      'void Set(int& a, int* b) { a = 1; *b = 2; } int F() { int a = 0; int b = 0; Set(a, &b); return a + b; }',
      3,
    ],
    [
      'F()',
      'int F() { std::vector<int> a{1, 2}; auto b = a; b.insert(b.end(), a.begin(), a.end()); return a.size() * 10 + b.size(); }',
      24,
    ],
    [
      'V',
      '#define LEVEL 2\n#if LEVEL == 1\n#define V 1\n#elif defined(LEVEL) && LEVEL > 1\n#define V 2\n#else\n#define V 3\n#endif',
      2,
    ],
    ['SHARED', '#include "../common/shared.h"', 42],
    ['Elsewhere(1)', '', undefined],
    ['1 / 0', '', undefined],
    ['INT64_MAX', '', undefined],
    ['F()', 'int F() { int a = 1; Elsewhere(a); return a; }', undefined],
    ['F()', 'int F() { std::vector<int> a{2, 1}; std::sort(a.begin(), a.end()); return a[0]; }', undefined],
  ])('%s, after %j', (value, before, expected) => {
    const shared = {
      'common/shared.h': '#ifndef H\n#define H\n#include "shared.h"\nconstexpr int SHARED = 42;\n#endif',
    };
    const { param, gaps } = read(opdef(`${X}${Y}Attr("k").AttrType(OPTIONAL).Int(${value});`, before), shared);
    expect(param('k').default).toBe(expected);
    expect(gaps.some((gap) => gap.endsWith('the default of k'))).toBe(expected === undefined);
    expect(gaps.length === 0).toBe(expected !== undefined);
  });

  test('a base class, and a constructor outside its class', () => {
    const { prototype, statement } = read(`
      class Unary : public ops::OpDef { public: Unary(const char* name) : OpDef(name) { ${X} } protected: void Finish() { ${Y} } };
      class Blend final : public Unary { public: explicit Blend(const char* name); };
      static void Chips(OpDef& op) { op.${A2} }
      Blend::Blend(const char* name) : Unary(name) { this->Finish(); Chips(*this); }
      OP_ADD(Blend, optiling::Info);`);
    expect(prototype).toEqual(['const tensor x in', 'const tensor out out']);
    expect(statement?.products).toMatchObject({ 'atlas-a2': true, 'atlas-a3': false });
  });

  test('a flag of the build is tried both ways, and reported where it matters', () => {
    const chips = read(opdef(`${X}${Y}${A2}\n#ifdef NEW_CHIP\nAICore().AddConfig("ascend950");\n#endif`));
    expect(chips.statement?.products).toMatchObject({ 'atlas-a2': true, 'atlas-a3': false, 'ascend-950': true });
    expect(chips.gaps).toEqual([expect.stringMatching(/^4: a condition that the build decides/)]);
    expect(read(opdef(`${X}${Y}\nif (Debug()) Attr("k").Int();`)).gaps).toEqual([
      expect.stringMatching(/^4: .*changes the parameters/),
    ]);
    expect(read(opdef(`${X}${Y}\n#if DEBUG\nAICore().SetTiling(Slow);\n#endif`)).gaps).toEqual([]);
  });

  test.each(['MORE_INPUTS;', 'AddMore(*this);', 'this->Inherited();', 'goto end;'])('%s may add parameters', (code) => {
    const { gaps, statement } = read(opdef(`${X}${Y}${A2}\n${code}`));
    expect(gaps).toEqual([expect.stringMatching(/^4: what .* does; it may add parameters or chips/)]);
    expect(statement?.products).toBeUndefined();
  });

  test.each([
    ['an endless loop', opdef('while (true) {}')],
    ['endless recursion', opdef('F();', 'void F() { F(); }')],
    ['a huge vector', opdef('std::vector<int> v(1000000000000, 0);')],
    ['a growing vector', opdef('std::vector<int> v{1}; while (true) v.insert(v.end(), v.begin(), v.end());')],
    ['exploding macros', opdef('A(A(A(A(A(A(A(A(A(A(1))))))))));', '#define A(x) x x x x x x x x x x')],
    ['deep nesting', opdef(`Input(${'('.repeat(3000)});`)],
    ['a circle of aliases', opdef('A a;', 'using A = B; using B = A;')],
    ['an unregistered class', opdef(X).replace('OP_ADD(Blend);', '')],
    ['a macro from elsewhere', 'UNARY_OPDEF(Blend, ge::DT_FLOAT)'],
  ])('%s is reported', (_, text) => {
    expect(read(text)).toMatchObject({ params: [], gaps: [expect.stringContaining('OpDef')] });
  });

  test('damaged text is read or reported, and never throws', () => {
    const path = join(scratch({}), 'mix.cpp');
    const place = fc.nat(GATE_MIX.indexOf('OP_ADD'));
    fc.assert(
      fc.property(
        place,
        fc.nat(12),
        fc.constantFrom('', '{', '}', '(', ')', ';', '<', ',', '\n#if\n', '['),
        (at, cut, put) => {
          const { findings, gaps } = readOpDefs(GATE_MIX.slice(0, at) + put + GATE_MIX.slice(at + cut), path);
          expect(findings.length + gaps.length).toBeGreaterThan(0);
        },
      ),
      { seed: 1, numRuns: 50 },
    );
  });
});

describe('dtypes', () => {
  const rows = (body: string) => read(opdef(body + A2)).statement?.dtypeRows;

  test('rows hold what the lists of single parameters do not', () => {
    expect(read(GATE_MIX).statement?.dtypeRows).toEqual({
      params: ['x', 'gateScale'],
      rows: {
        'atlas-a2': [
          [['float16'], ['float16']],
          [['int8', 'bfloat16'], ['float32']],
        ],
        'atlas-inference': [[['float16'], ['float16']]],
      },
    });
    expect(rows(`${X}Input("i").DataTypeList({DT_INT32, DT_INT64});${Y}`)).toBeUndefined();
  });

  test('an output is in the rows only where the inputs decide its dtype', () => {
    expect(rows(`${X}Output("y").DataType({DT_INT8, DT_INT32});`)?.params).toEqual(['x', 'out']);
    expect(
      rows('Input("x").DataType({DT_FLOAT, DT_FLOAT, DT_BF16}); Output("y").DataType({DT_INT8, DT_INT4, DT_INT8});'),
    ).toBeUndefined();
  });

  test('two equal sets are not tied, unless one follows the other', () => {
    const set = 'DataTypeList({DT_FLOAT, DT_BF16})';
    expect(read(opdef(`Input("x").${set}; Output("y").${set};`)).param('out').dtype).toBeUndefined();
    expect(read(opdef(`Input("x").${set}; Output("y").Follow("x");`)).param('out')).toMatchObject({
      dtype: 'x.dtype',
      defaultShape: 'x.shape',
    });
  });

  test('lists of different lengths are reported, and tie nothing', () => {
    const { gaps, param } = read(opdef(`${X}Output("y").DataType({DT_FLOAT16, DT_FLOAT, DT_INT8});`));
    expect(gaps).toEqual([expect.stringContaining('differ in length')]);
    expect(param('out').dtype).toBeUndefined();
  });
});

describe('inference', () => {
  const infer = (method: string, body: string) =>
    read(
      opdef(
        `${X}Input("bias").ParamType(OPTIONAL); Input("w"); Attr("k").Int(); Output("y").DataTypeList({DT_INT8, DT_INT4});`,
      ),
      {
        'op_host/blend_infershape.cpp': `static ge::graphStatus F(gert::InferShapeContext* c) {
          const gert::Shape* x = c->GetInputShape(0); auto y = c->GetOutputShape(0); const int64_t k = *c->GetAttrs()->GetInt(0);
          ${body} return ge::GRAPH_SUCCESS; }
        IMPL_OP_INFERSHAPE(Blend).${method}(F);`,
      },
    ).param('out');

  test.each([
    ['*y = *x;', 'x.shape'],
    ['if (k < 0) return ge::GRAPH_FAILED; *y = *c->GetRequiredInputShape(2);', 'w.shape'],
    [
      'y->SetDimNum(0); y->AppendDim(x->GetDim(0) == -1 ? -1 : x->GetDim(0)); y->AppendDim((k + 1) * 2);',
      '[x.shape[0], (k + 1) * 2]',
    ],
    ['*y = *x; (*y)[1] = k;', 'withSize(x.shape, 1, k)'],
    [
      'y->SetDimNum(x->GetDimNum()); for (size_t i = 0; i < x->GetDimNum(); i++) y->SetDim(i, x->GetDim(i));',
      'x.shape',
    ],
    [
      'if (x->GetDimNum() != 2) return ge::GRAPH_FAILED; *y = {x->GetDimNum() == 1 ? -1 : x->GetDim(1)};',
      '[x.shape[1]]',
    ],
    ['', undefined],
    ['*y = *c->GetInputShape(2);', undefined],
    ['*y = *x; if (Elsewhere()) y->SetDim(0, 1);', undefined],
    ['*y = *x; Adjust(y);', undefined],
    ['*y = *x; if (Adjust(c) != ge::GRAPH_SUCCESS) return ge::GRAPH_FAILED;', undefined],
    ['*y = *x; y->SetDim(0, -1);', undefined],
    ['*y = *x; for (size_t i = 0; i < x->GetDimNum(); i++) y->SetDim(i, 1);', undefined],
    ['*y = *x; while (true) {}', undefined],
  ])('%j gives the shape %s', (body, shape) => {
    expect(infer('InferShape', body).defaultShape).toBe(shape);
  });

  test('an attribute can choose the dtype', () => {
    expect(infer('InferDataType', 'c->SetOutputDataType(0, static_cast<ge::DataType>(k));').defaultDtype).toBe(
      'dtypeFromCode(k)',
    );
  });
});
