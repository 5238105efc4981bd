# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearest1dBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOut:
    type: tensor
    rank: 3
    formats: public
    dtypes: { all: float16, from-a2: [+float32, +float64, +bfloat16] }
  outputSize: ints
  inputSize: ints
  scales: double
  out:
    type: tensor
    direction: out
    rank: 3
    formats: public
    dtypes: { all: float16, from-a2: [+float32, +float64, +bfloat16] }
