// One call of the single-op API: as plain data that any thread can hold, and as CANN's objects.
#pragma once

#include <optional>

#include "acl/aclop_types.h"
#include "resources.h"

namespace node_cann::aclop {

// The compiler is large and may be absent, so each half is opened on first use, by whichever thread needs it.
class Library : Immovable {
 public:
  Library(const Api& api, std::vector<std::string> executorPaths, std::string compilerPath)
      : api(api), executorPaths_(std::move(executorPaths)), compilerPath_(std::move(compilerPath)) {}

  void openExecutor();
  void openCompiler();
  void check(const char* call, int status) const { api.check(call, status); }

#define NODE_CANN_POINTER(result, name, params) result(*name) params = nullptr;
  ACLOP_FUNCTIONS(NODE_CANN_POINTER)
#undef NODE_CANN_POINTER
  const Api& api;

 private:
  struct Half {
    std::mutex mutex;
    bool isOpen = false;
  };

  const std::vector<std::string> executorPaths_;
  const std::string compilerPath_;
  Half executor_;
  Half compiler_;
};

struct Description {
  aclDataType dtype = ACL_DT_UNDEFINED;
  aclFormat format = ACL_FORMAT_UNDEFINED;
  std::vector<int64_t> shape;
  // Each axis's least and greatest size in turn; empty for none.
  std::vector<int64_t> ranges;
};

struct Span {
  char* start() const { return memory->at(offset, size); }

  std::shared_ptr<Memory> memory;
  size_t offset = 0;
  size_t size = 0;
};

struct Operand : Description {
  // Empty for none.
  std::string name;
  aclMemType placement = ACL_MEMTYPE_DEVICE;
  bool isConstant = false;
  std::vector<uint8_t> hostBytes;
  Span device;
};

// Integers, booleans and dtypes are in `ints`, with a row for each inner list.
struct Attribute {
  std::string name;
  std::string type;
  std::vector<std::vector<int64_t>> ints;
  std::vector<float> floats;
  std::vector<std::string> strings;
};

struct Request {
  std::string type;
  std::vector<Operand> inputs;
  std::vector<Operand> outputs;
  std::vector<Attribute> attributes;
  aclopEngineType engine = ACL_ENGINE_SYS;
  aclopCompileType flag = ACL_COMPILE_SYS;
  std::optional<std::string> opPath;
};

// An array of CANN's objects, which it destroys.
template <typename T>
class Owned : Immovable {
 public:
  explicit Owned(const Library& library) : library_(library) {}
  ~Owned() {
    for (T* item : items_) destroy(item);
  }

  T* add(T* item, const char* call) {
    if (!item) throw library_.api.failure(call, ACL_ERROR_BAD_ALLOC);
    items_.push_back(item);
    return item;
  }

  int count() const { return static_cast<int>(items_.size()); }
  T** data() { return items_.data(); }

 private:
  void destroy(aclTensorDesc* desc) const { library_.aclDestroyTensorDesc(desc); }
  void destroy(aclDataBuffer* buffer) const { library_.api.attempt(library_.aclDestroyDataBuffer(buffer)); }
  void destroy(aclopAttr* attr) const { library_.aclopDestroyAttr(attr); }
  void destroy(aclopHandle* handle) const { library_.aclopDestroyHandle(handle); }

  const Library& library_;
  std::vector<T*> items_;
};

struct Signature {
  Signature(const Library& library, Request& request);

  aclopAttr* attr() { return *attrs.data(); }

  Owned<aclTensorDesc> inputs;
  Owned<aclTensorDesc> outputs;
  Owned<aclopAttr> attrs;
};

struct Buffers {
  Buffers(const Library& library, Request& request);

  Owned<aclDataBuffer> inputs;
  Owned<aclDataBuffer> outputs;
};

std::vector<Description> describe(const Library& library, Owned<aclTensorDesc>& descs);

}  // namespace node_cann::aclop
