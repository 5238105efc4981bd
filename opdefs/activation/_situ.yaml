# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: situ
params:
  beta: { type: double, default: 1, note: The bound that tanh puts on the gate. }
  linearBeta: { type: double, default: 0, note: The bound that tanh puts on the value; 0 or less for none. }
  activateLeft: { type: bool, default: true, note: Whether the first half is the gate. }
