# yaml-language-server: $schema=../opdef.schema.json
format: 1
helper: aclnnGetPytorchRandom
summary: Gives the mode that setPytorchRandom chose.
releases: [9.1.0, 9.2.0-beta.2]
returns: int32
params: {}
