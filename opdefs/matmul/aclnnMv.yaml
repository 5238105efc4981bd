# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMv
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 2, formats: public, dtypes: floats }
  vec: { type: tensor, rank: 1, formats: public, dtypes: floats }
  out: { type: tensor, direction: out, rank: 1, formats: public, dtypes: floats }
  cubeMathType: int8
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { dtypes: { a2-a3: [-bfloat16] } }
      vec: { dtypes: { a2-a3: [-bfloat16] } }
      out: { dtypes: { a2-a3: [-bfloat16] } }
