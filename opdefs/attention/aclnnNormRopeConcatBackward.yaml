# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNormRopeConcatBackward
summary: Computes the gradients of normRopeConcat with layer norms. An output that does not apply holds one meaningless element.
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: normRopeConcat
params:
  # The inputs reach the tiling as they are, and it reads their storage shapes.
  gradQueryOutput: { type: tensor, storage: shape, dtype: query.dtype, sizes: [B, N, _, D] }
  gradKeyOutput: { type: tensor, storage: shape, dtype: query.dtype, sizes: [B, N, _, D] }
  gradValueOutput: { type: tensor, storage: shape, dtype: query.dtype, sizes: [B, N, _, D] }
  query: { type: tensor, storage: shape }
  key: { type: tensor, storage: shape }
  encoderQuery: { type: tensor, storage: shape }
  encoderKey: { type: tensor, storage: shape }
  normQueryWeight: { type: tensor, storage: shape }
  normQueryMean: { type: tensor, storage: shape, optional: true, dtypes: float32, sizes: [B, _, N, 1] }
  normQueryRstd: { type: tensor, storage: shape, optional: true, dtypes: float32, sizes: [B, _, N, 1] }
  normKeyWeight: { type: tensor, storage: shape }
  normKeyMean: { type: tensor, storage: shape, optional: true, dtypes: float32, sizes: [B, _, N, 1] }
  normKeyRstd: { type: tensor, storage: shape, optional: true, dtypes: float32, sizes: [B, _, N, 1] }
  normAddedQueryWeight: { type: tensor, storage: shape }
  normAddedQueryMean: { type: tensor, storage: shape, optional: true, dtypes: float32, sizes: [B, _, N, 1] }
  normAddedQueryRstd: { type: tensor, storage: shape, optional: true, dtypes: float32, sizes: [B, _, N, 1] }
  normAddedKeyWeight: { type: tensor, storage: shape }
  normAddedKeyMean: { type: tensor, storage: shape, optional: true, dtypes: float32, sizes: [B, _, N, 1] }
  normAddedKeyRstd: { type: tensor, storage: shape, optional: true, dtypes: float32, sizes: [B, _, N, 1] }
  ropeSin: { type: tensor, storage: shape }
  ropeCos: { type: tensor, storage: shape }
  normType: int64
  normAddedType: int64
  ropeType: int64
  concatOrder: int64
  gradQuery: { type: tensor, direction: out, const: true, sizes: [B, Sq, N, D], dtype: query.dtype }
  gradKey: { type: tensor, direction: out, const: true, sizes: [B, Sk, N, D], dtype: query.dtype }
  gradValue: { type: tensor, direction: out, const: true, sizes: [B, Sk, N, D], dtype: query.dtype }
  # The library copies to every output, so one with no gradient to hold has a single element.
  gradEncoderQuery: { type: tensor, direction: out, const: true, dtype: query.dtype, sizes: { encoderQuery !== null: [B, encoderQueries, N, D], else: [[1], []] } }
  gradEncoderKey: { type: tensor, direction: out, const: true, dtype: query.dtype, sizes: { encoderKey !== null: [B, encoderKeys, N, D], else: [[1], []] } }
  gradEncoderValue: { type: tensor, direction: out, const: true, dtype: query.dtype, sizes: { encoderKey !== null: [B, encoderKeys, N, D], else: [[1], []] } }
  gradNormQueryWeight: { type: tensor, direction: out, const: true, dtype: query.dtype, sizes: { normType === 2: [D], else: [[1], []] } }
  gradNormQueryBias: { type: tensor, direction: out, const: true, dtype: query.dtype, sizes: { normType === 2: [D], else: [[1], []] } }
  gradNormKeyWeight: { type: tensor, direction: out, const: true, dtype: query.dtype, sizes: { normType === 2: [D], else: [[1], []] } }
  gradNormKeyBias: { type: tensor, direction: out, const: true, dtype: query.dtype, sizes: { normType === 2: [D], else: [[1], []] } }
  gradNormAddedQueryWeight: { type: tensor, direction: out, const: true, dtype: query.dtype, sizes: { normAddedType === 2: [D], else: [[1], []] } }
  gradNormAddedQueryBias: { type: tensor, direction: out, const: true, dtype: query.dtype, sizes: { normAddedType === 2: [D], else: [[1], []] } }
  gradNormAddedKeyWeight: { type: tensor, direction: out, const: true, dtype: query.dtype, sizes: { normAddedType === 2: [D], else: [[1], []] } }
  gradNormAddedKeyBias: { type: tensor, direction: out, const: true, dtype: query.dtype, sizes: { normAddedType === 2: [D], else: [[1], []] } }
rules:
  - { use: "between(normType, 0, 2)", status: 561002 }
  - { use: "between(normAddedType, 0, 2)", status: 561002 }
  - require: Sr <= min(gradQueryOutput.shape[2], gradKeyOutput.shape[2], gradValueOutput.shape[2])
    status: 561002
    message: ropeSin has {Sr} rows, more than the {min(gradQueryOutput.shape[2], gradKeyOutput.shape[2], gradValueOutput.shape[2])} positions of a gradient
example: { query: 'float16[1, 2, 1, 16]', key: 'float16[1, 2, 1, 16]', gradQueryOutput: 'float16[1, 1, 2, 16]', gradKeyOutput: 'float16[1, 1, 2, 16]', gradValueOutput: 'float16[1, 1, 2, 16]' }
changes:
  8.5.0: { products: a2-a3 }
