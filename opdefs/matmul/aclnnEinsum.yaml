# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnEinsum
summary: Evaluates one of two Einstein sums, an outer product or a batched matrix-vector product.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
let:
  spelling(text): "text.split('').map((c) => ',->'.includes(c) ? -1 - [',', '-', '>'].indexOf(c) : text.split('').indexOf(c))"
  isOuter: spelling(equation) === spelling('a,b->ab')
  a: tensors[0].shape
  b: tensors[1].shape
params:
  tensors:
    type: tensors
    formats: ND
    dtypes: { all: [unsigned, indices, float16, int16], from-a2: [+float32] }
    note: The two operands.
  equation:
    type: string
    values: ['a,b->ab', 'abcd,abced->abce']
    note: Other letters may be used in the same pattern.
  output:
    type: tensor
    direction: out
    dtypes: { all: [unsigned, indices, float16, int16], from-a2: [+float32] }
    shape: 'isOuter ? [...a, ...b] : b.slice(0, 4)'
    dtype: tensors[0].dtype
rules:
  - use: length(tensors, [2])
  - use: output.dtype
  - require: tensors[0].dtype === tensors[1].dtype
    message: the operands are {tensors[0].dtype} and {tensors[1].dtype}, but must have one dtype
  - require: isOuter || spelling(equation) === spelling('abcd,abced->abce')
    message: equation is {equation}, but only 'a,b->ab' and 'abcd,abced->abce' are supported
  - require: '[a.length, b.length, output.rank] === (isOuter ? [1, 1, 2] : [4, 5, 4])'
    message: the operands have shapes {a} and {b} and output has {output.shape}, which do not fit {equation}
  - when: '!isOuter'
    require: a === [b[0], b[1], b[2], b[4]] && !b.includes(0) && output.shape.slice(0, 2) === a.slice(0, 2)
    message: the operands have shapes {a} and {b} and output has {output.shape}, which are empty or do not fit {equation}
  - { use: output.shape, status: 561103 }
example: { tensors: ['float16[2, 3, 4, 5]', 'float16[2, 3, 4, 6, 5]'], equation: 'abcd,abced->abce' }
