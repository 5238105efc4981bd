# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAtan2
summary: Computes the angle of each point (other, self), in radians from -pi to pi.
extends: binary
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [reals, bool], note: The y coordinates. }
  other: { type: tensor, dtypes: [reals, bool], note: The x coordinates. }
  out: { type: tensor, direction: out, defaultDtype: toFloat(result) }
