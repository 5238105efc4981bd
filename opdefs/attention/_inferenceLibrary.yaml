# yaml-language-server: $schema=../opdef.schema.json
format: 1
valueSets:
  attentionGroupScaleMode:
    perChannel: 0
    perToken: 1
    perHead: 2
    perTokenAndHead: 3
    pagedPerToken: 4
    pagedPerTokenAndHead: 5
    perTokenGroup: 6
    perBlock: 7
    perChannelGroup: 8
