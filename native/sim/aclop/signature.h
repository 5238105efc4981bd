// The objects of the single-op API, and what a call says about an op.
#pragma once

#include <array>
#include <map>

#include "acl/aclop_types.h"
#include "sim/call.h"

ACLOP_FUNCTIONS(ACL_DECLARE_FUNCTION)

namespace sim::aclop {

constexpr int64_t kUnknownSize = -1;
constexpr int64_t kUnknownRank = -2;

// The least and the greatest size; -1 for no greatest.
using Range = std::array<int64_t, 2>;

struct Attribute {
  std::string type;  // As in aclopSetAttr<type>.
  Dims ints;         // Of the boolean, integer and dtype types.
  std::string text;  // The whole value, for comparing.
};

}  // namespace sim::aclop

struct aclTensorDesc {
  aclDataType dtype = ACL_DT_UNDEFINED;
  sim::Dims shape = {};
  std::vector<sim::aclop::Range> ranges = {};
  aclFormat format = ACL_FORMAT_ND;
  aclMemType placement = ACL_MEMTYPE_DEVICE;
  std::optional<std::string> constant = std::nullopt;
  std::string name = {};

  bool isOmitted() const { return dtype == ACL_DT_UNDEFINED && format == ACL_FORMAT_UNDEFINED && shape.empty(); }
  bool hasRank() const { return shape != sim::Dims{sim::aclop::kUnknownRank}; }
  bool isStatic() const;
  size_t byteSize() const;
};

struct aclDataBuffer {
  void* data;
  size_t size;
};

struct aclopAttr {
  std::map<std::string, sim::aclop::Attribute> values;
};

namespace sim::aclop {

using Descs = std::vector<aclTensorDesc>;
using Buffers = std::vector<aclDataBuffer>;

struct Signature {
  std::string type;
  Descs inputs;
  Descs outputs;
  aclopAttr attrs;
};

// Both check and copy a call's arguments.
Signature readSignature(const char* type, int inputCount, const aclTensorDesc* const* inputs, int outputCount,
                        const aclTensorDesc* const* outputs, const aclopAttr* attrs);
Buffers readBuffers(int count, const aclDataBuffer* const* buffers);

// Fails the call as the graph engine does when it cannot build or run an op.
[[noreturn]] inline void reject(const std::string& text) { refuse(ACL_ERROR_GE_FAILURE, text); }

}  // namespace sim::aclop
