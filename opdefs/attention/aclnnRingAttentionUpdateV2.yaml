# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRingAttentionUpdateV2
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  prevAttnOut: { type: tensor, rank: 3, formats: public, dtypes: floats }
  prevSoftmaxMax: { type: tensor, rank: 3..4, formats: public, dtypes: float32, sizes: [[B, N, S, 8], [T, N, 8]] }
  prevSoftmaxSum: { type: tensor, rank: 3..4, formats: public, dtypes: float32, sizes: [[B, N, S, 8], [T, N, 8]] }
  curAttnOut: { type: tensor, rank: 3, formats: public, dtypes: floats }
  curSoftmaxMax: { type: tensor, rank: 3..4, formats: public, dtypes: float32, sizes: [[B, N, S, 8], [T, N, 8]] }
  curSoftmaxSum: { type: tensor, rank: 3..4, formats: public, dtypes: float32, sizes: [[B, N, S, 8], [T, N, 8]] }
  actualSeqQlenOptional: { type: tensor, optional: true, dtypes: int64 }
  inputLayoutOptional: { type: string, optional: true, const: false }
  inputSoftmaxLayoutOptional: { type: string, optional: true, const: false }
  attnOutOut: { type: tensor, direction: out, rank: 3, formats: public, const: true, dtypes: floats }
  softmaxMaxOut:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: float32
    shape: prevSoftmaxMax.shape
  softmaxSumOut:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: float32
    shape: prevSoftmaxMax.shape
unread:
  - '9.1.0 aclnnRingAttentionUpdateV2.md:286,289,294: error conditions that are not rules yet'
