# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTanhBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput: { type: tensor, formats: public, dtypes: [floats, float64] }
  output: { type: tensor, formats: public, dtypes: [floats, float64] }
  gradInput: { type: tensor, direction: out, formats: public, dtypes: [floats, float64] }
