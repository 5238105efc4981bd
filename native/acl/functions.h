// Prototypes for a library that implements CANN's C interface. The addon links to none of them.
#pragma once

#include "function_lists.h"
#include "types.h"

#define ACL_EXPORT extern "C" __attribute__((visibility("default")))

#define ACL_DECLARE_FUNCTION(result, name, params) ACL_EXPORT result name params;
ACL_FUNCTIONS(ACL_DECLARE_FUNCTION)
