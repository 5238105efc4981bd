// The scenarios are headers, so that the test compiles once.
#include "executors.h"
#include "lifecycle.h"
#include "memory.h"
#include "single_op.h"
#include "streams.h"

int main(int, char** argv) {
  scenarios.at(argv[1])();
  std::puts("passed");
}
