# yaml-language-server: $schema=../opdef.schema.json
format: 1
valueSets:
  moeDropPadMode: { dropless: 0, dropPad: 1 }
