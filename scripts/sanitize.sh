#!/bin/sh
# Runs the tests that exercise native code under AddressSanitizer and UBSan. Arguments replace the list of tests.
set -eu
cd "$(dirname "$0")/.."

make --silent -j"${JOBS:-$(nproc)}" sanitize

[ $# -gt 0 ] || set -- test/runtime test/sim test/aclop test/kernels test/hardware
# Node itself is not instrumented, so the sanitizer's runtime has to be loaded first, and the C++ one for it to hook.
LD_PRELOAD="$(${CXX:-g++} -print-file-name=libasan.so) $(${CXX:-g++} -print-file-name=libstdc++.so)"
# Node leaks at exit by design. The tests count the simulator's live objects instead.
ASAN_OPTIONS=detect_leaks=0:allocator_may_return_null=1
UBSAN_OPTIONS=print_stacktrace=1
NODE_CANN_NATIVE_DIR="$PWD/build/sanitize"
export LD_PRELOAD ASAN_OPTIONS UBSAN_OPTIONS NODE_CANN_NATIVE_DIR
exec node node_modules/vitest/vitest.mjs run "$@"
