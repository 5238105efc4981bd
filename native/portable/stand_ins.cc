// What today's headers refer to, and glibc 2.28 and its libstdc++ lack. Linked into the prebuilt binaries alone.
#include <pthread.h>
#include <time.h>

#include <new>

// std::exception_ptr's copy constructor and destructor, as libstdc++ had them before they became inline.
extern "C" void copyExceptionPointer(void* copy, const void* original);
extern "C" void destroyExceptionPointer(void* pointer);
asm(".symver copyExceptionPointer, _ZNSt15__exception_ptr13exception_ptrC1ERKS0_@CXXABI_1.3.3");
asm(".symver destroyExceptionPointer, _ZNSt15__exception_ptr13exception_ptrD1Ev@CXXABI_1.3.3");

#pragma GCC visibility push(hidden)

// libstdc++ skips atomic operations where this is set.
char isSingleThreaded asm("__libc_single_threaded") = 0;

[[noreturn]] void throwBadArrayLength() asm("_ZSt28__throw_bad_array_new_lengthv");
int waitOnClock(pthread_cond_t*, pthread_mutex_t*, clockid_t, const timespec*) asm("pthread_cond_clockwait");
void retainException(void* pointer) asm("_ZNSt15__exception_ptr13exception_ptr9_M_addrefEv");
void releaseException(void* pointer) asm("_ZNSt15__exception_ptr13exception_ptr10_M_releaseEv");

void retainException(void* pointer) {
  void* neverDestroyed;
  copyExceptionPointer(&neverDestroyed, pointer);
}

void releaseException(void* pointer) { destroyExceptionPointer(pointer); }

void throwBadArrayLength() { throw std::bad_array_new_length(); }

// Waits by the wall clock for the time that is left. libstdc++ reads its own clock again afterwards.
int waitOnClock(pthread_cond_t* condition, pthread_mutex_t* mutex, clockid_t clock, const timespec* deadline) {
  constexpr long kSecond = 1'000'000'000;
  timespec now, wall;
  clock_gettime(clock, &now);
  clock_gettime(CLOCK_REALTIME, &wall);
  const long nanoseconds = wall.tv_nsec + deadline->tv_nsec - now.tv_nsec + kSecond;
  const timespec until{wall.tv_sec + deadline->tv_sec - now.tv_sec - 1 + nanoseconds / kSecond, nanoseconds % kSecond};
  return pthread_cond_timedwait(condition, mutex, &until);
}

#pragma GCC visibility pop
