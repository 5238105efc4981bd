#include "call.h"

namespace node_cann {

[[gnu::always_inline]] inline void* Call::own(Tag tag, void* pointer, const char* call) {
  if (!pointer) api_.fail(call, ACLNN_ERR_INNER_NULLPTR);
  // Field by field: a whole struct built on the stack is slow to copy straight back.
  Descriptor& descriptor = descriptors_.emplace_back();
  descriptor.tag = tag;
  return descriptor.pointer = pointer;
}

[[gnu::always_inline]] inline void* Call::describeTensor(Pair head, Reader& reader, const Slots<Memory>& memory) {
  const auto [memoryId, layoutAt] = reader.pair();
  char* data = static_cast<char*>(memory[memoryId]->address) + reader.bytes();
  Reader rest = reader;
  rest.position = layoutAt;
  const int64_t* layout = rest.take(3);
  const size_t rank = static_cast<uint32_t>(layout[0]);
  const size_t storageRank = static_cast<uint64_t>(layout[0]) >> 32;
  const int64_t* dims = rest.take(2 * rank + storageRank);
  if (layoutAt == reader.position) reader.position = rest.position;
  aclTensor* tensor = api_.aclCreateTensor(dims, rank, static_cast<aclDataType>(layout[1]), dims + rank, layout[2],
                                           static_cast<aclFormat>(head.high), dims + 2 * rank, storageRank, data);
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
  // Never empty, so that the library is not given a null array.
  std::vector<const Member*> members(count + 1);
  for (size_t index = 0; index < count; index++) {
    members[index] = static_cast<Member*>(describe(reader.pair(), reader, memory));
  }
  List* list = create(members.data(), count);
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
      void* tensor = describeTensor(head, reader, memory);
      if (tag == Tag::kDynamicTensor) dynamicOutputs_.push_back(static_cast<aclTensor*>(tensor));
      return tensor;
    }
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

NodeCannArg* Call::describeArguments(size_t count, Reader& shared, const Slots<Memory>& memory) {
  if (args_.size() < count) args_.resize(count);
  // The commonest kinds are read inline, through a copy that can stay in registers.
  Reader reader = shared;
  for (NodeCannArg *arg = args_.data(), *end = arg + count; arg != end; arg++) {
    const Pair head = reader.pair();
    const auto tag = static_cast<Tag>(head.low);
    if (tag == Tag::kTensor) {
      arg->pointer = describeTensor(head, reader, memory);
    } else if (tag == Tag::kInts) {
      arg->pointer = describeInts(head, reader);
    } else if (tag == Tag::kPlain) {
      *arg = reader.read<NodeCannArg>();
    } else {
      shared.position = reader.position;
      arg->pointer = describe(head, shared, memory);
      reader.position = shared.position;
    }
  }
  shared.position = reader.position;
  return args_.data();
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

void Call::swap(Call& other) noexcept {
  std::swap(state_, other.state_);
  descriptors_.swap(other.descriptors_);
  dynamicOutputs_.swap(other.dynamicOutputs_);
}

}  // namespace node_cann
