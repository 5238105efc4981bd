#include <cstring>

#include "signature.h"
#include "sim/objects.h"

using namespace sim;
using namespace sim::aclop;

namespace {

constexpr size_t kPrefixLength = sizeof "aclopSetAttr" - 1;

void append(Attribute& attribute, int64_t value) {
  attribute.ints.push_back(value);
  attribute.text += std::to_string(value) + ",";
}

void append(Attribute& attribute, uint8_t value) { append(attribute, int64_t{value != 0}); }

void append(Attribute& attribute, aclDataType value) { append(attribute, int64_t{value}); }

void append(Attribute& attribute, float value) {
  uint32_t bits;
  std::memcpy(&bits, &value, sizeof bits);
  attribute.text += std::to_string(bits) + ",";
}

void append(Attribute& attribute, const char* value) {
  attribute.text += std::to_string(std::strlen(notNull(value, "a string"))) + ":" + value + ",";
}

template <typename T>
void appendAll(Attribute& attribute, int count, const T* values) {
  if (count < 0) refuse(ACL_ERROR_INVALID_PARAM, "the number of values is negative");
  for (int i = 0; i < count; ++i) append(attribute, notNull(values, "values")[i]);
}

template <typename Fill>
aclError setWith(const char* function, aclopAttr* attr, const char* name, const Fill& fill) {
  return call(function, [&] {
    Attribute attribute{function + kPrefixLength, {}, ""};
    fill(attribute);
    const std::string key = notNull(name, "attrName");
    live<aclopAttr>(Kind::OpAttr, notNull(attr, "attr"))->values[key] = attribute;
  });
}

template <typename T>
aclError set(const char* function, aclopAttr* attr, const char* name, int count, const T* values) {
  return setWith(function, attr, name, [&](Attribute& attribute) { appendAll(attribute, count, values); });
}

}  // namespace

aclopAttr* aclopCreateAttr() {
  return callForValue(__func__, [] { return create(Kind::OpAttr, aclopAttr{}); });
}

void aclopDestroyAttr(const aclopAttr* attr) {
  call(__func__, [&] {
    if (attr != nullptr) retire(Kind::OpAttr, attr);
  });
}

#define SIM_SET_ATTR(Name, Type, ListType)                                                         \
  aclError aclopSetAttr##Name(aclopAttr* attr, const char* name, Type value) {                     \
    return set(__func__, attr, name, 1, &value);                                                   \
  }                                                                                                \
  aclError aclopSetAttrList##Name(aclopAttr* attr, const char* name, int count, ListType values) { \
    return set(__func__, attr, name, count, values);                                               \
  }

SIM_SET_ATTR(Bool, uint8_t, const uint8_t*)
SIM_SET_ATTR(Int, int64_t, const int64_t*)
SIM_SET_ATTR(Float, float, const float*)
SIM_SET_ATTR(String, const char*, const char**)
SIM_SET_ATTR(DataType, aclDataType, const aclDataType*)

aclError aclopSetAttrListListInt(aclopAttr* attr, const char* attrName, int numLists, const int* numValues,
                                 const int64_t* const values[]) {
  return setWith(__func__, attr, attrName, [&](Attribute& attribute) {
    for (int list = 0; list < numLists; ++list) {
      appendAll(attribute, notNull(numValues, "numValues")[list], notNull(values, "values")[list]);
      attribute.text += ";";
    }
  });
}
