// The scenarios are headers, so that the test compiles once.
#include "executor_cache.h"
#include "executors.h"
#include "lifecycle.h"
#include "memory.h"
#include "single_op.h"
#include "streams.h"
#include "views.h"

int main(int, char** argv) {
  scenarios.at(argv[1])();
  std::puts("passed");
}
