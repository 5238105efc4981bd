# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMax
summary: Finds the largest of all elements.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, dtypes: reducible }
  out: { type: tensor, direction: out, rank: 0..8, dtypes: reducible, defaultShape: [], defaultDtype: self.dtype }
rules:
  - accept: self.empty || out.empty
  - use: resultShaped(out, [])
