// The two-phase call of an aclnn op.
#pragma once

#include "resources.h"
#include "shim.h"

namespace node_cann {

// How an argument is laid out in the 64-bit words that runtime/op/wire.ts writes. Each starts with its tag.
enum class Tag : int64_t {
  kNull,
  kPlain,          // the bits of an int64 or a double
  kString,         // word count, bytes that end in zero
  kTensor,         // memory, format, dtype, offset, rank, storage rank, dims, strides, storage dims
  kDynamicTensor,  // the same, for an output whose shape the op rewrites
  kScalar,         // dtype, two words of value
  kInts,           // count, values
  kFloats,         // count, packed floats
  kBools,          // count, packed bytes
  kTensors,        // count, tagged tensors
  kScalars,        // count, tagged scalars
};

class Reader {
 public:
  Reader(const int64_t* words, size_t count) : next_(words), end_(words + count) {}

  const int64_t* take(size_t count) {
    if (count > static_cast<size_t>(end_ - next_)) throw std::out_of_range("the arguments are cut short");
    next_ += count;
    return next_ - count;
  }
  int64_t word() { return *take(1); }
  const int64_t* position() const { return next_; }

 private:
  const int64_t* next_;
  const int64_t* end_;
};

// A shim, with the library's two functions.
struct Op {
  const NodeCannShim* shim;
  size_t paramCount;
  void* getWorkspaceSize;
  void* launch;
};

using Shapes = std::vector<std::vector<int64_t>>;

// Owns the descriptors and the executor of one call. Phase 1 may rewrite descriptors, so none is shared.
class Call : Immovable {
 public:
  explicit Call(const Api& api) : api_(api) {}
  ~Call() { clear(); }

  void prepare(const Op& op, Reader& reader, const Slots<Memory>& memory);
  void tryToMakeRepeatable();
  // Queues the op. `shapes` receives the true shapes of the dynamic outputs, if there are any.
  void launch(void* workspace, aclrtStream stream, Shapes& shapes);
  void clear() noexcept;
  void swap(Call& other) noexcept;

  bool ready() const { return state_.ready; }
  uint64_t workspaceSize() const { return state_.workspaceSize; }

 private:
  struct Descriptor {
    Tag tag;
    void* pointer;
  };
  struct State {
    const NodeCannShim* shim = nullptr;
    void* launch = nullptr;
    aclOpExecutor* executor = nullptr;
    uint64_t workspaceSize = 0;
    bool ready = false;
    bool repeatable = false;
  };

  void* describe(Tag tag, Reader& reader, const Slots<Memory>& memory);
  void* describeTensor(Tag tag, Reader& reader, const Slots<Memory>& memory);
  template <typename Member, typename List>
  void* describeList(Tag tag, Reader& reader, const Slots<Memory>& memory, const char* call,
                     List* (*create)(const Member* const*, uint64_t));
  void* own(Tag tag, void* pointer, const char* call);
  void readShapes(Shapes& shapes) const;

  const Api& api_;
  State state_;
  std::vector<NodeCannArg> args_;
  std::vector<Descriptor> descriptors_;
  std::vector<const aclTensor*> dynamicOutputs_;
};

}  // namespace node_cann
