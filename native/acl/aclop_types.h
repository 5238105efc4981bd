// The types of CANN's single-op interface, declared from aclop_lists.h.
#pragma once

#include "aclop_lists.h"
#include "types.h"

ACLOP_OPAQUE_TYPES(ACL_DECLARE_OPAQUE)
ACLOP_ENUMS(ACL_DECLARE_ENUM)
ACLOP_STATUSES(ACL_DECLARE_STATUS)

#define ACLOP_DECLARE_SIZE(name, value) inline constexpr size_t name = value;
ACLOP_SIZES(ACLOP_DECLARE_SIZE)
