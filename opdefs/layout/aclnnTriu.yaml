# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTriu
summary: Keeps the upper triangle of each matrix and zeroes the rest.
extends: triangle
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, formats: public }
  diagonal: int64
  out: { type: tensor, direction: out }
rules:
  - require: self.empty || self.rank >= 2
    message: '{name(self)} has shape {self.shape}, but must have at least 2 axes'
