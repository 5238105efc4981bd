#include "call.h"

#include <algorithm>

namespace node_cann {
namespace {

TensorLayout readLayout(Pair head, Reader& reader) {
  const auto [rank, storageRank] = reader.pair();
  const int64_t* rest = reader.take(2);
  const int64_t* dims = reader.take(2 * size_t{rank} + storageRank);
  return {dims, rank, storageRank, static_cast<aclDataType>(rest[0]), static_cast<aclFormat>(head.high), rest[1]};
}

}  // namespace

[[gnu::always_inline]] inline void* Call::own(Tag tag, void* pointer, const char* call) {
  if (!pointer) api_.fail(call, ACLNN_ERR_INNER_NULLPTR);
  // Field by field: a whole struct built on the stack is slow to copy straight back.
  Descriptor& descriptor = descriptors_.emplace_back();
  descriptor.tag = tag;
  return descriptor.pointer = pointer;
}

[[gnu::always_inline]] inline void* Call::describeTensor(const TensorLayout& layout, const Memory& memory,
                                                         int64_t offset) {
  const int64_t* strides = layout.dims + layout.rank;
  aclTensor* tensor =
      api_.aclCreateTensor(layout.dims, layout.rank, layout.dtype, strides, layout.offset, layout.format,
                           strides + layout.rank, layout.storageRank, static_cast<char*>(memory.address) + offset);
  return own(Tag::kTensor, tensor, "aclCreateTensor");
}

[[gnu::always_inline]] inline void* Call::describeInts(Pair head, Reader& reader) {
  return own(Tag::kInts, api_.aclCreateIntArray(reader.take(head.high), head.high), "aclCreateIntArray");
}

template <typename Member, typename List>
void* Call::describeList(Pair head, Reader& reader, const Slots<Memory>& memory, const char* call,
                         List* (*create)(const Member* const*, uint64_t)) {
  const size_t before = descriptors_.size();
  const size_t count = head.high;
  // Never null, even for an empty list.
  constexpr size_t kFewMembers = 4;
  const Member* few[kFewMembers] = {};
  std::vector<const Member*> many(count > kFewMembers ? count : 0);
  const Member** members = many.empty() ? few : many.data();
  for (size_t index = 0; index < count; index++) {
    members[index] = static_cast<Member*>(describe(reader.pair(), reader, memory));
  }
  List* list = create(members, count);
  // Destroying a list destroys its members.
  if (list) descriptors_.resize(before);
  return own(static_cast<Tag>(head.low), list, call);
}

void* Call::describe(Pair head, Reader& reader, const Slots<Memory>& memory) {
  const auto tag = static_cast<Tag>(head.low);
  const size_t count = head.high;
  switch (tag) {
    case Tag::kNull:
      return nullptr;
    case Tag::kString:
      return const_cast<int64_t*>(reader.take(count));
    case Tag::kTensor:
    case Tag::kDynamicTensor: {
      const Memory& block = *memory[reader.whole()];
      const int64_t offset = reader.whole();
      void* tensor = describeTensor(readLayout(head, reader), block, offset);
      if (tag == Tag::kDynamicTensor) dynamicOutputs_.push_back(static_cast<aclTensor*>(tensor));
      return tensor;
    }
    case Tag::kInts:
      return describeInts(head, reader);
    case Tag::kScalar: {
      void* value = const_cast<int64_t*>(reader.take(2));
      return own(tag, api_.aclCreateScalar(value, static_cast<aclDataType>(head.high)), "aclCreateScalar");
    }
    case Tag::kFloats: {
      const auto* values = reinterpret_cast<const float*>(reader.take((count + 1) / 2));
      return own(tag, api_.aclCreateFloatArray(values, count), "aclCreateFloatArray");
    }
    case Tag::kBools: {
      const auto* values = reinterpret_cast<const bool*>(reader.take((count + 7) / 8));
      return own(tag, api_.aclCreateBoolArray(values, count), "aclCreateBoolArray");
    }
    case Tag::kTensors:
      return describeList(head, reader, memory, "aclCreateTensorList", api_.aclCreateTensorList);
    case Tag::kScalars:
      return describeList(head, reader, memory, "aclCreateScalarList", api_.aclCreateScalarList);
    default:
      throw std::invalid_argument("an argument has an unknown tag");
  }
}

NodeCannArg* Call::describeArguments(size_t count, Reader& reader, const Slots<Memory>& memory) {
  args_.resize(count);
  starts_.resize(count);
  for (size_t index = 0; index < count; index++) {
    starts_[index] = reader.position;
    const Pair head = reader.pair();
    if (static_cast<Tag>(head.low) == Tag::kPlain) {
      args_[index] = reader.read<NodeCannArg>();
    } else {
      args_[index].pointer = describe(head, reader, memory);
    }
  }
  return args_.data();
}

[[gnu::always_inline]] inline void Call::runPhase1(const Op& op, const NodeCannArg* args) {
  uint64_t size = 0;
  aclOpExecutor* executor = nullptr;
  if (const aclnnStatus status = op.shim->getWorkspaceSize(op.getWorkspaceSize, args, &size, &executor)) {
    failPhase1(op, status);
  }
  state_ = {op.shim, op.launch, executor, size, true, false};
}

void Call::prepare(const Op& op, Reader& reader, const Slots<Memory>& memory) {
  runPhase1(op, describeArguments(op.paramCount, reader, memory));
}

void Call::prepare(Memo& memo, const double* places, const Slots<Memory>& memory) {
  for (const auto& [argument, place, layout] : memo.tensors) {
    const Memory& block = *memory[static_cast<int64_t>(places[2 * place])];
    memo.args[argument].pointer = describeTensor(layout, block, static_cast<int64_t>(places[2 * place + 1]));
  }
  // One by one: JavaScript has only just written them, and to read both at once would stall the processor.
  using Word [[gnu::may_alias]] = const volatile int64_t;
  for (const auto [position, place] : memo.members) {
    memo.words[position] = reinterpret_cast<Word*>(places)[2 * place];
    memo.words[position + 1] = reinterpret_cast<Word*>(places)[2 * place + 1];
  }
  for (const auto [argument, position] : memo.others) {
    Reader reader(memo.words.data(), memo.words.size());
    reader.position = position;
    const Pair head = reader.pair();
    const bool isInts = static_cast<Tag>(head.low) == Tag::kInts;
    memo.args[argument].pointer = isInts ? describeInts(head, reader) : describe(head, reader, memory);
  }
  runPhase1(memo.op, memo.args.data());
}

Memo Call::memoOf(const Op& op, std::vector<int64_t> words, std::vector<Memo::Source> sources) const {
  Memo memo(op, std::move(words), args_);
  for (uint32_t argument = 0; argument < starts_.size(); argument++) {
    Reader reader(memo.words.data(), memo.words.size());
    reader.position = starts_[argument];
    const Pair head = reader.pair();
    const auto tag = static_cast<Tag>(head.low);
    const auto isNext = [&reader](const Memo::Source& source) { return source.position == reader.position; };
    const auto source = std::find_if(sources.begin(), sources.end(), isNext);
    if (tag == Tag::kTensor && source != sources.end()) {
      reader.take(2);
      memo.tensors.push_back({argument, source->place, readLayout(head, reader)});
      sources.erase(source);
    } else if (tag == Tag::kString) {
      memo.args[argument].pointer = const_cast<int64_t*>(reader.take(head.high));
    } else if (tag != Tag::kNull && tag != Tag::kPlain) {
      memo.others.push_back({argument, starts_[argument]});
    }
  }
  memo.members = std::move(sources);
  return memo;
}

void Call::failPhase1(const Op& op, aclnnStatus status) const {
  throw api_.failure(std::string(op.shim->symbol) + "GetWorkspaceSize", status);
}

void Call::tryToMakeRepeatable() {
  // A dynamic output's descriptor is rewritten by each run.
  state_.repeatable =
      dynamicOutputs_.empty() && Api::accepted("Repeatable", api_.aclSetAclOpExecutorRepeatable(state_.executor));
}

void Call::dropUnlessRepeatable() noexcept {
  if (!state_.ready || state_.repeatable) return;
  if (state_.executor) api_.attempt(api_.aclDestroyAclOpExecutor(state_.executor));
  state_.ready = false;
}

void Call::readShapes(Shapes& shapes) const {
  shapes.clear();
  for (const aclTensor* tensor : dynamicOutputs_) {
    int64_t* dims = nullptr;
    uint64_t rank = 0;
    ACL_CHECK(api_, aclGetViewShape, tensor, &dims, &rank);
    const std::unique_ptr<int64_t[]> owner(dims);
    shapes.emplace_back(dims, dims + rank);
  }
}

std::vector<int64_t> Call::storageShape(size_t position) const {
  int64_t* dims = nullptr;
  uint64_t rank = 0;
  ACL_CHECK(api_, aclGetStorageShape, static_cast<const aclTensor*>(args_.at(position).pointer), &dims, &rank);
  const std::unique_ptr<int64_t[]> owner(dims);
  return {dims, dims + rank};
}

void Call::clear() noexcept {
  if (state_.ready && state_.executor) api_.attempt(api_.aclDestroyAclOpExecutor(state_.executor));
  state_.ready = false;
  for (const auto& [tag, pointer] : descriptors_) {
    if (tag == Tag::kTensor)
      api_.attempt(api_.aclDestroyTensor(static_cast<aclTensor*>(pointer)));
    else if (tag == Tag::kScalar)
      api_.attempt(api_.aclDestroyScalar(static_cast<aclScalar*>(pointer)));
    else if (tag == Tag::kInts)
      api_.attempt(api_.aclDestroyIntArray(static_cast<aclIntArray*>(pointer)));
    else if (tag == Tag::kFloats)
      api_.attempt(api_.aclDestroyFloatArray(static_cast<aclFloatArray*>(pointer)));
    else if (tag == Tag::kBools)
      api_.attempt(api_.aclDestroyBoolArray(static_cast<aclBoolArray*>(pointer)));
    else if (tag == Tag::kTensors)
      api_.attempt(api_.aclDestroyTensorList(static_cast<aclTensorList*>(pointer)));
    else
      api_.attempt(api_.aclDestroyScalarList(static_cast<aclScalarList*>(pointer)));
  }
  descriptors_.clear();
  dynamicOutputs_.clear();
}

}  // namespace node_cann
