// Every function that library.cc leaves out does nothing and succeeds.
#include "acl/functions.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"

#define BENCH_DEFINE_IDLE(result, name, params) \
  __attribute__((weak)) result name params { return {}; }
ACL_RUNTIME_FUNCTIONS(BENCH_DEFINE_IDLE)
ACL_NNOPBASE_FUNCTIONS(BENCH_DEFINE_IDLE)
