// CANN's C types, declared from lists.h, so that nothing here needs CANN installed to build.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "lists.h"

#define ACL_DECLARE_ALIAS(name, type) using name = type;
ACL_ALIASES(ACL_DECLARE_ALIAS)

#define ACL_DECLARE_OPAQUE(name) struct name;
ACL_OPAQUE_TYPES(ACL_DECLARE_OPAQUE)

#define ACL_DECLARE_ENUMERATOR(name, value) name = value,
#define ACL_DECLARE_ENUM(type, values) enum type : int { values(ACL_DECLARE_ENUMERATOR) };
ACL_ENUMS(ACL_DECLARE_ENUM)

#define ACL_DECLARE_STATUS(name, value) inline constexpr int name = value;
ACL_STATUSES(ACL_DECLARE_STATUS)

#define ACL_DECLARE_FLAG(name, value) inline constexpr uint32_t name = value;
ACL_EVENT_FLAGS(ACL_DECLARE_FLAG)

#define ACL_DECLARE_CHARS(name, length) char name[length];
struct aclCANNPackageVersion {
  ACL_PACKAGE_VERSION_FIELDS(ACL_DECLARE_CHARS)
};
