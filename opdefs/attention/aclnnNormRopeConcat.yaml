# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNormRopeConcat
summary: Normalizes the queries and keys of two streams, joins the streams with heads first, and applies a rotary position embedding.
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: normRopeConcat
let:
  keepsStatistics(kind): isTraining && (kind === 1 || kind === 2)
params:
  query: tensor
  key: tensor
  value: { type: tensor, dtype: query.dtype, sizes: [B, Sk, N, D] }
  encoderQuery: tensor
  encoderKey: tensor
  encoderValue: { type: tensor, optional: true, dtype: query.dtype, sizes: [B, encoderKeys, N, D] }
  normQueryWeight: tensor
  normQueryBias: { type: tensor, optional: true, dtype: query.dtype, sizes: [D] }
  normKeyWeight: tensor
  normKeyBias: { type: tensor, optional: true, dtype: query.dtype, sizes: [D] }
  normAddedQueryWeight: tensor
  normAddedQueryBias: { type: tensor, optional: true, dtype: query.dtype, sizes: [D] }
  normAddedKeyWeight: tensor
  normAddedKeyBias: { type: tensor, optional: true, dtype: query.dtype, sizes: [D] }
  ropeSin: tensor
  ropeCos: tensor
  normType: int64
  normAddedType: int64
  ropeType: int64
  concatOrder: int64
  eps: { type: double, default: 1e-5 }
  isTraining: { type: bool, default: false, note: Whether a layer norm gives its means and reciprocal deviations. }
  queryOutput: { type: tensor, direction: out, const: true, defaultSizes: [B, N, Sq + encoderQueries, D], dtype: query.dtype, contiguous: true }
  keyOutput: { type: tensor, direction: out, const: true, defaultSizes: [B, N, Sk + encoderKeys, D], dtype: query.dtype, contiguous: true }
  valueOutput: { type: tensor, direction: out, const: true, defaultSizes: [B, N, Sk + encoderKeys, D], dtype: query.dtype, contiguous: true }
  normQueryMean:
    type: tensor
    direction: out
    const: true
    optional: true
    when: keepsStatistics(normType)
    defaultSizes: [B, Sq, N, 1]
    dtypes: float32
    contiguous: true
  normQueryRstd:
    type: tensor
    direction: out
    const: true
    optional: true
    when: keepsStatistics(normType)
    defaultSizes: [B, Sq, N, 1]
    dtypes: float32
    contiguous: true
  normKeyMean:
    type: tensor
    direction: out
    const: true
    optional: true
    when: keepsStatistics(normType)
    defaultSizes: [B, Sk, N, 1]
    dtypes: float32
    contiguous: true
  normKeyRstd:
    type: tensor
    direction: out
    const: true
    optional: true
    when: keepsStatistics(normType)
    defaultSizes: [B, Sk, N, 1]
    dtypes: float32
    contiguous: true
  normAddedQueryMean:
    type: tensor
    direction: out
    const: true
    optional: true
    when: keepsStatistics(normAddedType)
    defaultSizes: [B, encoderQueries, N, 1]
    dtypes: float32
    contiguous: true
  normAddedQueryRstd:
    type: tensor
    direction: out
    const: true
    optional: true
    when: keepsStatistics(normAddedType)
    defaultSizes: [B, encoderQueries, N, 1]
    dtypes: float32
    contiguous: true
  normAddedKeyMean:
    type: tensor
    direction: out
    const: true
    optional: true
    when: keepsStatistics(normAddedType)
    defaultSizes: [B, encoderKeys, N, 1]
    dtypes: float32
    contiguous: true
  normAddedKeyRstd:
    type: tensor
    direction: out
    const: true
    optional: true
    when: keepsStatistics(normAddedType)
    defaultSizes: [B, encoderKeys, N, 1]
    dtypes: float32
    contiguous: true
rules:
  - { use: "between(normType, 0, 4)", status: 561002 }
  - { use: "between(normAddedType, 0, 4)", status: 561002 }
changes:
  8.5.0: { products: a2-a3 }
