#include "call.h"

#include <cstring>

namespace node_cann {

inline void* Call::own(Tag tag, void* pointer, const char* call) {
  if (!pointer) throw api_.failure(call, ACLNN_ERR_INNER_NULLPTR);
  descriptors_.push_back({tag, pointer});
  return pointer;
}

inline void* Call::describeTensor(Tag tag, Reader& reader, const Slots<Memory>& memory) {
  const int64_t* head = reader.take(6);
  const uint64_t rank = head[4];
  const uint64_t storageRank = head[5];
  const int64_t* dims = reader.take(rank);
  const int64_t* strides = reader.take(rank);
  const int64_t* storageDims = reader.take(storageRank);
  aclTensor* tensor =
      api_.aclCreateTensor(dims, rank, static_cast<aclDataType>(head[2]), strides, head[3],
                           static_cast<aclFormat>(head[1]), storageDims, storageRank, memory[head[0]]->address);
  own(Tag::kTensor, tensor, "aclCreateTensor");
  if (tag == Tag::kDynamicTensor) dynamicOutputs_.push_back(tensor);
  return tensor;
}

template <typename Member, typename List>
void* Call::describeList(Tag tag, Reader& reader, const Slots<Memory>& memory, const char* call,
                         List* (*create)(const Member* const*, uint64_t)) {
  const size_t before = descriptors_.size();
  const size_t count = reader.word();
  // Never empty, so that the library is not given a null array.
  std::vector<const Member*> members(count + 1);
  for (size_t index = 0; index < count; index++) {
    members[index] = static_cast<Member*>(describe(static_cast<Tag>(reader.word()), reader, memory));
  }
  List* list = create(members.data(), count);
  // Destroying a list destroys its members.
  if (list) descriptors_.resize(before);
  return own(tag, list, call);
}

void* Call::describe(Tag tag, Reader& reader, const Slots<Memory>& memory) {
  switch (tag) {
    case Tag::kNull:
      return nullptr;
    case Tag::kString:
      return const_cast<int64_t*>(reader.take(reader.word()));
    case Tag::kTensor:
    case Tag::kDynamicTensor:
      return describeTensor(tag, reader, memory);
    case Tag::kScalar: {
      const auto dtype = static_cast<aclDataType>(reader.word());
      return own(tag, api_.aclCreateScalar(const_cast<int64_t*>(reader.take(2)), dtype), "aclCreateScalar");
    }
    case Tag::kInts: {
      const size_t count = reader.word();
      return own(tag, api_.aclCreateIntArray(reader.take(count), count), "aclCreateIntArray");
    }
    case Tag::kFloats: {
      const size_t count = reader.word();
      const auto* values = reinterpret_cast<const float*>(reader.take((count + 1) / 2));
      return own(tag, api_.aclCreateFloatArray(values, count), "aclCreateFloatArray");
    }
    case Tag::kBools: {
      const size_t count = reader.word();
      const auto* values = reinterpret_cast<const bool*>(reader.take((count + 7) / 8));
      return own(tag, api_.aclCreateBoolArray(values, count), "aclCreateBoolArray");
    }
    case Tag::kTensors:
      return describeList(tag, reader, memory, "aclCreateTensorList", api_.aclCreateTensorList);
    case Tag::kScalars:
      return describeList(tag, reader, memory, "aclCreateScalarList", api_.aclCreateScalarList);
    default:
      throw std::invalid_argument("an argument has an unknown tag");
  }
}

void Call::prepare(const Op& op, Reader& reader, const Slots<Memory>& memory) {
  if (args_.size() < op.paramCount) args_.resize(op.paramCount);
  for (size_t index = 0; index < op.paramCount; index++) {
    const auto tag = static_cast<Tag>(reader.word());
    if (tag == Tag::kTensor) {
      args_[index].pointer = describeTensor(tag, reader, memory);
    } else if (tag == Tag::kPlain) {
      std::memcpy(&args_[index], reader.take(1), sizeof(NodeCannArg));
    } else {
      args_[index].pointer = describe(tag, reader, memory);
    }
  }
  uint64_t size = 0;
  aclOpExecutor* executor = nullptr;
  if (const aclnnStatus status = op.shim->getWorkspaceSize(op.getWorkspaceSize, args_.data(), &size, &executor)) {
    throw api_.failure(std::string(op.shim->symbol) + "GetWorkspaceSize", status);
  }
  state_ = {op.shim, op.launch, executor, size, true, false};
}

void Call::tryToMakeRepeatable() {
  // A dynamic output's descriptor is rewritten by each run.
  state_.repeatable = dynamicOutputs_.empty() && api_.attempt(api_.aclSetAclOpExecutorRepeatable(state_.executor));
}

void Call::launch(void* workspace, aclrtStream stream, Shapes& shapes) {
  // Phase 2 frees any other executor, even where it fails.
  state_.ready = state_.repeatable;
  const NodeCannShim& shim = *state_.shim;
  api_.check(shim.symbol, shim.launch(state_.launch, workspace, state_.workspaceSize, state_.executor, stream));
  if (!dynamicOutputs_.empty()) readShapes(shapes);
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

void Call::clear() noexcept {
  if (state_.ready && state_.executor) api_.attempt(api_.aclDestroyAclOpExecutor(state_.executor));
  state_.ready = false;
  for (const auto [tag, pointer] : descriptors_) {
    if (tag == Tag::kTensor) api_.attempt(api_.aclDestroyTensor(static_cast<aclTensor*>(pointer)));
    else if (tag == Tag::kScalar) api_.attempt(api_.aclDestroyScalar(static_cast<aclScalar*>(pointer)));
    else if (tag == Tag::kInts) api_.attempt(api_.aclDestroyIntArray(static_cast<aclIntArray*>(pointer)));
    else if (tag == Tag::kFloats) api_.attempt(api_.aclDestroyFloatArray(static_cast<aclFloatArray*>(pointer)));
    else if (tag == Tag::kBools) api_.attempt(api_.aclDestroyBoolArray(static_cast<aclBoolArray*>(pointer)));
    else if (tag == Tag::kTensors) api_.attempt(api_.aclDestroyTensorList(static_cast<aclTensorList*>(pointer)));
    else api_.attempt(api_.aclDestroyScalarList(static_cast<aclScalarList*>(pointer)));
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
