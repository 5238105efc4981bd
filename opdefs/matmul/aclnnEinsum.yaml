# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnEinsum
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  tensors: { type: tensors, formats: public, dtypes: { all: [unsigned, indices, float16, int16], from-a2: [+float32] } }
  equation: string
  output:
    type: tensor
    direction: out
    formats: public
    dtypes: { all: [unsigned, indices, float16, int16], from-a2: [+float32] }
