// The two-phase call of an aclnn op.
#pragma once

#include <cstring>

#include "resources.h"
#include "shim.h"

namespace node_cann {

// How an argument is laid out in the 64-bit words that runtime/op/wire.ts writes. Its first word holds its tag and the
// number in brackets.
// A layout is its rank and its storage's in one word, then its dtype, offset, dims, strides and storage dims.
enum class Tag : int32_t {
  kNull,
  kPlain,          // the bits of an int64 or a double
  kString,         // (words) bytes that end in zero
  kTensor,         // (format) memory and its layout's position; the byte offset, a double; the layout, if it is next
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

// The start of the wire, after the position of the first argument.
struct Header {
  uint32_t op;
  uint32_t stream;
  Workspace workspace;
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

  // JavaScript has only just written the halves one by one, and to read both at once would stall the processor.
  Pair pair() {
    using Half [[gnu::may_alias]] = const volatile uint32_t;
    auto* halves = reinterpret_cast<Half*>(take(1));
    return {halves[0], halves[1]};
  }

  // A count of bytes, which JavaScript writes fastest as a double.
  int64_t bytes() { return static_cast<int64_t>(read<double>()); }

  // Moves to the first argument.
  Header start() {
    const auto [arguments, op] = pair();
    const auto [stream, memory] = pair();
    const Workspace workspace{memory, bytes(), bytes()};
    position = arguments;
    return {op, stream, workspace};
  }

  std::vector<int64_t> copyOfWhatWasRead() const { return {words_, words_ + position}; }

  const int64_t* words() const { return words_; }
  size_t count() const { return count_; }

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

// Owns the descriptors and the executor of one call. Phase 1 may rewrite descriptors, so none is shared.
class Call : Immovable {
 public:
  explicit Call(const Api& api) : api_(api) {}
  ~Call() { clear(); }

  NodeCannArg* describeArguments(size_t count, Reader& reader, const Slots<Memory>& memory);
  void prepare(const Op& op, Reader& reader, const Slots<Memory>& memory);
  void tryToMakeRepeatable();
  // Destroys an executor that is not repeatable, since it may point into a cache that later calls evict from.
  void dropUnlessRepeatable() noexcept;
  // Queues the op. `shapes` receives the true shapes of the dynamic outputs, if there are any.
  void launch(void* workspace, aclrtStream stream, Shapes& shapes);
  void clear() noexcept;
  void swap(Call& other) noexcept;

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
  void* describeTensor(Pair head, Reader& reader, const Slots<Memory>& memory);
  void* describeInts(Pair head, Reader& reader);
  template <typename Member, typename List>
  void* describeList(Pair head, Reader& reader, const Slots<Memory>& memory, const char* call,
                     List* (*create)(const Member* const*, uint64_t));
  void* own(Tag tag, void* pointer, const char* call);
  [[noreturn]] void failPhase1(const Op& op, aclnnStatus status) const;
  void readShapes(Shapes& shapes) const;

  const Api& api_;
  State state_;
  std::vector<NodeCannArg> args_;
  std::vector<Descriptor> descriptors_;
  std::vector<const aclTensor*> dynamicOutputs_;
};

inline void Call::prepare(const Op& op, Reader& reader, const Slots<Memory>& memory) {
  const NodeCannArg* args = describeArguments(op.paramCount, reader, memory);
  uint64_t size = 0;
  aclOpExecutor* executor = nullptr;
  if (const aclnnStatus status = op.shim->getWorkspaceSize(op.getWorkspaceSize, args, &size, &executor)) {
    failPhase1(op, status);
  }
  state_ = {op.shim, op.launch, executor, size, true, false};
}

inline void Call::launch(void* workspace, aclrtStream stream, Shapes& shapes) {
  // Phase 2 frees any other executor, even where it fails.
  state_.ready = state_.repeatable;
  const NodeCannShim& shim = *state_.shim;
  api_.check(shim.symbol, shim.launch(state_.launch, workspace, state_.workspaceSize, state_.executor, stream));
  if (!dynamicOutputs_.empty()) readShapes(shapes);
}

}  // namespace node_cann
