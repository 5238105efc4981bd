# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSlogdet
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 2.., formats: public, dtypes: [complexes, float32, float64] }
  signOut: { type: tensor, direction: out, formats: public, dtypes: [complexes, float32, float64] }
  logOut: { type: tensor, direction: out, formats: public, dtypes: [complexes, float32, float64] }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, atlas-inference, a2-a3] }
