# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclGetRecentErrMsg
summary: Gives the text of this thread's failures, and clears it.
library: runtime
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
returns: const char*
params: {}
