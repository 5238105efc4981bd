# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNormRopeConcat
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  query: { type: tensor, rank: 4, formats: public, dtypes: floats, sizes: [B, S, N, D] }
  key: { type: tensor, rank: 4, formats: public, dtypes: floats, sizes: [B, S, N, D] }
  value: { type: tensor, rank: 4, formats: public, dtypes: floats, sizes: [B, S, N, D] }
  encoderQuery: { type: tensor, rank: 4, formats: public, dtypes: floats, sizes: [B, S, N, D] }
  encoderKey: { type: tensor, rank: 4, formats: public, dtypes: floats, sizes: [B, S, N, D] }
  encoderValue: { type: tensor, rank: 4, formats: public, dtypes: floats, sizes: [B, S, N, D] }
  normQueryWeight: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats, sizes: [D] }
  normQueryBias: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats, sizes: [D] }
  normKeyWeight: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats, sizes: [D] }
  normKeyBias: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats, sizes: [D] }
  normAddedQueryWeight: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats, sizes: [D] }
  normAddedQueryBias: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats, sizes: [D] }
  normAddedKeyWeight: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats, sizes: [D] }
  normAddedKeyBias: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats, sizes: [D] }
  ropeSin: { type: tensor, formats: public, dtypes: floats }
  ropeCos: { type: tensor, formats: public, dtypes: floats }
  normType: int64
  normAddedType: int64
  ropeType: int64
  concatOrder: int64
  eps: double
  isTraining: bool
  queryOutput:
    type: tensor
    direction: out
    rank: 4
    formats: public
    const: true
    dtypes: floats
    sizes: [B, N, S, D]
    dtype: query.dtype
  keyOutput:
    type: tensor
    direction: out
    rank: 4
    formats: public
    const: true
    dtypes: floats
    sizes: [B, N, S, D]
    dtype: key.dtype
  valueOutput:
    type: tensor
    direction: out
    rank: 4
    formats: public
    const: true
    dtypes: floats
    sizes: [B, N, S, D]
    dtype: value.dtype
  normQueryMean: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: float32 }
  normQueryRstd: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: float32 }
  normKeyMean: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: float32 }
  normKeyRstd: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: float32 }
  normAddedQueryMean: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: float32 }
  normAddedQueryRstd: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: float32 }
  normAddedKeyMean: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: float32 }
  normAddedKeyRstd: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: float32 }
changes:
  8.5.0: { products: a2-a3 }
unread:
  - '9.1.0 aclnnNormRopeConcat.md:318: the rank of ropeSin'
  - '9.1.0 aclnnNormRopeConcat.md:328: the rank of ropeCos'
  - '9.1.0 aclnnNormRopeConcat.md:533: error conditions that are not rules yet'
