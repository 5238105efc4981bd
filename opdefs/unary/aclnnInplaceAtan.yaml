# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceAtan
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  inputRef:
    type: tensor
    direction: inout
    rank: 0..8
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference, a2-a3: [+float64]
