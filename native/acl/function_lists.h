// CANN's functions, from opdefs/functions, as lists of X(result, name, (parameters)).
#pragma once

#include "../../generated/functions/lists.h"

#define ACL_FUNCTIONS(X) ACL_RUNTIME_FUNCTIONS(X) ACL_RUNTIME_OPTIONAL_FUNCTIONS(X) ACL_NNOPBASE_FUNCTIONS(X)

#define ACLOP_FUNCTIONS(X) \
  ACL_OP_EXECUTOR_FUNCTIONS(X) ACL_OP_COMPILER_FUNCTIONS(X) ACL_OP_COMPILER_OPTIONAL_FUNCTIONS(X)
