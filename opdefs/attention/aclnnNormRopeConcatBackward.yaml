# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNormRopeConcatBackward
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  gradQueryOutput:
    type: tensor
    rank: 4
    formats: public
    dtypes: floats
    sizes: [Batch, HeadNum, SeqQuery + SeqEncoderQuery, HeadDim]
  gradKeyOutput:
    type: tensor
    rank: 4
    formats: public
    dtypes: floats
    sizes: [Batch, HeadNum, SeqKey + SeqEncoderKey, HeadDim]
  gradValueOutput: { type: tensor, rank: 4, formats: public, dtypes: floats, sizes: [Batch, HeadNum, _, HeadDim] }
  query: { type: tensor, rank: 4, formats: public, dtypes: floats, sizes: [Batch, SeqQuery, HeadNum, HeadDim] }
  key: { type: tensor, rank: 4, formats: public, dtypes: floats, sizes: [Batch, SeqKey, HeadNum, HeadDim] }
  encoderQuery:
    type: tensor
    optional: true
    rank: 4
    formats: public
    dtypes: floats
    sizes: [Batch, SeqEncoderQuery, HeadNum, HeadDim]
  encoderKey:
    type: tensor
    optional: true
    rank: 4
    formats: public
    dtypes: floats
    sizes: [Batch, SeqEncoderKey, HeadNum, HeadDim]
  normQueryWeight: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats, sizes: [HeadDim] }
  normQueryMean:
    type: tensor
    optional: true
    rank: 4
    formats: public
    dtypes: float32
    sizes: [Batch, SeqQuery, HeadNum, 1]
  normQueryRstd:
    type: tensor
    optional: true
    rank: 4
    formats: public
    dtypes: float32
    sizes: [Batch, SeqQuery, HeadNum, 1]
  normKeyWeight: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats, sizes: [HeadDim] }
  normKeyMean:
    type: tensor
    optional: true
    rank: 4
    formats: public
    dtypes: float32
    sizes: [Batch, SeqKey, HeadNum, 1]
  normKeyRstd:
    type: tensor
    optional: true
    rank: 4
    formats: public
    dtypes: float32
    sizes: [Batch, SeqKey, HeadNum, 1]
  normAddedQueryWeight: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats, sizes: [HeadDim] }
  normAddedQueryMean:
    type: tensor
    optional: true
    rank: 4
    formats: public
    dtypes: float32
    sizes: [Batch, SeqEncoderQuery, HeadNum, 1]
  normAddedQueryRstd:
    type: tensor
    optional: true
    rank: 4
    formats: public
    dtypes: float32
    sizes: [Batch, SeqEncoderQuery, HeadNum, 1]
  normAddedKeyWeight: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats, sizes: [HeadDim] }
  normAddedKeyMean:
    type: tensor
    optional: true
    rank: 4
    formats: public
    dtypes: float32
    sizes: [Batch, SeqEncoderKey, HeadNum, 1]
  normAddedKeyRstd:
    type: tensor
    optional: true
    rank: 4
    formats: public
    dtypes: float32
    sizes: [Batch, SeqEncoderKey, HeadNum, 1]
  ropeSin: { type: tensor, optional: true, rank: 2, formats: public, dtypes: floats, sizes: [_, HeadDim] }
  ropeCos: { type: tensor, optional: true, rank: 2, formats: public, dtypes: floats, sizes: [_, HeadDim] }
  normType: int64
  normAddedType: int64
  ropeType: int64
  concatOrder: int64
  gradQuery:
    type: tensor
    direction: out
    rank: 4
    formats: public
    const: true
    dtypes: floats
    sizes: [Batch, SeqQuery, HeadNum, HeadDim]
    dtype: gradQueryOutput.dtype
    contiguous: true
  gradKey:
    type: tensor
    direction: out
    rank: 4
    formats: public
    const: true
    dtypes: floats
    sizes: [Batch, SeqKey, HeadNum, HeadDim]
    dtype: gradQueryOutput.dtype
    contiguous: true
  gradValue:
    type: tensor
    direction: out
    rank: 4
    formats: public
    const: true
    dtypes: floats
    dtype: gradQueryOutput.dtype
    contiguous: true
  gradEncoderQuery:
    type: tensor
    direction: out
    optional: true
    rank: 4
    formats: public
    const: true
    dtypes: floats
    sizes: [Batch, SeqEncoderQuery, HeadNum, HeadDim]
    contiguous: true
  gradEncoderKey:
    type: tensor
    direction: out
    optional: true
    rank: 4
    formats: public
    const: true
    dtypes: floats
    sizes: [Batch, SeqEncoderKey, HeadNum, HeadDim]
    contiguous: true
  gradEncoderValue:
    type: tensor
    direction: out
    optional: true
    rank: 4
    formats: public
    const: true
    dtypes: floats
    contiguous: true
  gradNormQueryWeight:
    type: tensor
    direction: out
    optional: true
    rank: 1
    formats: public
    const: true
    dtypes: floats
    sizes: [HeadDim]
    contiguous: true
  gradNormQueryBias:
    type: tensor
    direction: out
    optional: true
    rank: 1
    formats: public
    const: true
    dtypes: floats
    sizes: [HeadDim]
    contiguous: true
  gradNormKeyWeight:
    type: tensor
    direction: out
    optional: true
    rank: 1
    formats: public
    const: true
    dtypes: floats
    sizes: [HeadDim]
    contiguous: true
  gradNormKeyBias:
    type: tensor
    direction: out
    optional: true
    rank: 1
    formats: public
    const: true
    dtypes: floats
    sizes: [HeadDim]
    contiguous: true
  gradNormAddedQueryWeight:
    type: tensor
    direction: out
    optional: true
    rank: 1
    formats: public
    const: true
    dtypes: floats
    sizes: [HeadDim]
    contiguous: true
  gradNormAddedQueryBias:
    type: tensor
    direction: out
    optional: true
    rank: 1
    formats: public
    const: true
    dtypes: floats
    sizes: [HeadDim]
    contiguous: true
  gradNormAddedKeyWeight:
    type: tensor
    direction: out
    optional: true
    rank: 1
    formats: public
    const: true
    dtypes: floats
    sizes: [HeadDim]
    contiguous: true
  gradNormAddedKeyBias:
    type: tensor
    direction: out
    optional: true
    rank: 1
    formats: public
    const: true
    dtypes: floats
    sizes: [HeadDim]
    contiguous: true
changes:
  8.5.0: { products: a2-a3 }
unread:
  - '9.1.0 aclnnNormRopeConcatBackward.md:576: error conditions that are not rules yet'
