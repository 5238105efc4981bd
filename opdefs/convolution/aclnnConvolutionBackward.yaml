# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnConvolutionBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput:
    type: tensor
    formats: [NCHW, NCDHW, NCL]
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  input:
    type: tensor
    formats: [NCHW, NCDHW, NCL]
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  weight:
    type: tensor
    formats: [NCHW, NCDHW, NCL]
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  biasSizes: ints
  stride: ints
  padding: ints
  dilation: ints
  transposed: bool
  outputPadding: ints
  groups: int
  outputMask: bools
  cubeMathType: int8
  gradInput:
    type: tensor
    direction: out
    formats: [NCHW, NCDHW, NCL]
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  gradWeight:
    type: tensor
    direction: out
    formats: [NCHW, NCDHW, NCL]
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  gradBias:
    type: tensor
    direction: out
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
unread:
  - '9.1.0 aclnnConvolutionBackward.md:116: the rank of gradOutput'
  - '9.1.0 aclnnConvolutionBackward.md:131: the rank of input'
  - '9.1.0 aclnnConvolutionBackward.md:146: the rank of weight'
