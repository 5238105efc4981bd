// The two-phase call of an aclnn op.
#pragma once

#include <cstring>

#include "resources.h"
#include "shim.h"

namespace node_cann {

// How an argument is laid out in the 64-bit words that runtime/op/wire.ts writes. Its first word holds its tag and the
// number in brackets.
// A tensor is its memory and its byte offset there, as doubles; its rank and its storage's, in one word; then its
// dtype, offset, dims, strides and storage dims.
enum class Tag : int32_t {
  kNull,
  kPlain,          // the bits of an int64 or a double
  kString,         // (words) bytes that end in zero
  kTensor,         // (format) a tensor
  kDynamicTensor,  // the same, for an output whose shape the op rewrites
  kScalar,         // (dtype) two words of value
  kInts,           // (count) values
  kFloats,         // (count) packed floats
  kBools,          // (count) packed bytes
  kTensors,        // (count) tensors
  kScalars,        // (count) scalars
};

struct Pair {
  uint32_t low;
  uint32_t high;
};

// The scratch memory of a stream. With none, its size is 0.
struct Workspace {
  uint32_t memory;
  int64_t offset;
  int64_t size;
};

// The first word of the wire.
struct Header {
  uint32_t op;
  uint32_t stream;
};

class Reader {
 public:
  Reader(const int64_t* words, size_t count) : words_(words), count_(count) {}

  const int64_t* take(size_t count) {
    if (position + count > count_) throw std::out_of_range("the arguments are cut short");
    position += count;
    return words_ + position - count;
  }

  template <typename T>
  T read() {
    T value;
    std::memcpy(&value, take(sizeof(T) / sizeof(int64_t)), sizeof(T));
    return value;
  }

  Pair pair() { return read<Pair>(); }

  // A whole number, which JavaScript writes fastest as a double.
  int64_t whole() { return static_cast<int64_t>(read<double>()); }

  // Moves to the first argument.
  Header start() {
    position = 0;
    return read<Header>();
  }

  std::vector<int64_t> copyOfWhatWasRead() const { return {words_, words_ + position}; }

  size_t position = 0;

 private:
  const int64_t* words_;
  size_t count_;
};

// A shim, with the library's two functions.
struct Op {
  const NodeCannShim* shim;
  size_t paramCount;
  void* getWorkspaceSize;
  void* launch;
};

using Shapes = std::vector<std::vector<int64_t>>;

// What aclCreateTensor takes, but for the memory.
struct TensorLayout {
  const int64_t* dims;  // then the strides, then the storage's dims
  uint32_t rank;
  uint32_t storageRank;
  aclDataType dtype;
  aclFormat format;
  int64_t offset;
};

// A call that has run, kept so that it can run again on other memory. Its pointers lead into `words`.
struct Memo {
  // A tensor argument, and the place at which a repeat names its memory.
  struct Tensor {
    uint32_t argument;
    uint32_t place;
    TensorLayout layout;
  };
  // Any other argument that needs a descriptor, and where it starts in `words`.
  struct Other {
    uint32_t argument;
    uint32_t position;
  };
  // Where a tensor's memory stands in `words`, and its place.
  struct Source {
    uint32_t position;
    uint32_t place;
  };

  Memo(Memo&&) = default;
  Memo(const Op& op, std::vector<int64_t> words, std::vector<NodeCannArg> args)
      : op(op), words(std::move(words)), args(std::move(args)) {}

  Op op;
  std::vector<int64_t> words;
  std::vector<NodeCannArg> args;
  std::vector<Tensor> tensors;
  std::vector<Other> others;
  // The tensors in lists.
  std::vector<Source> members;
};

// Owns the descriptors and the executor of one call. Phase 1 may rewrite descriptors, so none is shared.
class Call : Immovable {
 public:
  explicit Call(const Api& api) : api_(api) {}
  ~Call() { clear(); }

  NodeCannArg* describeArguments(size_t count, Reader& reader, const Slots<Memory>& memory);
  void prepare(const Op& op, Reader& reader, const Slots<Memory>& memory);
  // `places` has each operand's memory and byte offset.
  void prepare(Memo& memo, const double* places, const Slots<Memory>& memory);
  // Of the call that was last prepared from these words.
  Memo memoOf(const Op& op, std::vector<int64_t> words, std::vector<Memo::Source> sources) const;
  void tryToMakeRepeatable();
  // Destroys an executor that is not repeatable, since it may point into a cache that later calls evict from.
  void dropUnlessRepeatable() noexcept;
  // Queues the op. `shapes` receives the true shapes of the dynamic outputs, if there are any.
  void launch(void* workspace, aclrtStream stream, Shapes& shapes);
  void clear() noexcept;

  // Of a tensor argument, as phase 1 left it.
  std::vector<int64_t> storageShape(size_t position) const;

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

  void* describe(Pair head, Reader& reader, const Slots<Memory>& memory);
  void* describeTensor(const TensorLayout& layout, const Memory& memory, int64_t offset);
  void* describeInts(Pair head, Reader& reader);
  template <typename Member, typename List>
  void* describeList(Pair head, Reader& reader, const Slots<Memory>& memory, const char* call,
                     List* (*create)(const Member* const*, uint64_t));
  void* own(Tag tag, void* pointer, const char* call);
  void runPhase1(const Op& op, const NodeCannArg* args);
  [[noreturn]] void failPhase1(const Op& op, aclnnStatus status) const;
  void readShapes(Shapes& shapes) const;

  const Api& api_;
  State state_;
  std::vector<NodeCannArg> args_;
  std::vector<uint32_t> starts_;
  std::vector<Descriptor> descriptors_;
  std::vector<const aclTensor*> dynamicOutputs_;
};

inline void Call::launch(void* workspace, aclrtStream stream, Shapes& shapes) {
  // Phase 2 frees any other executor, even where it fails.
  state_.ready = state_.repeatable;
  const NodeCannShim& shim = *state_.shim;
  api_.check(shim.symbol, shim.launch(state_.launch, workspace, state_.workspaceSize, state_.executor, stream));
  if (!dynamicOutputs_.empty()) readShapes(shapes);
}

}  // namespace node_cann
