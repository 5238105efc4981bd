#include "aclop_call.h"

#include <dlfcn.h>

#include "lifetime.h"

namespace node_cann::aclop {
namespace {

constexpr int64_t kUnknownRank = -2;

// runtime/aclop/library.ts knows this failure by its name.
Failure cannotOpen(std::string reason) { return {"dlopen", ACL_ERROR_API_NOT_SUPPORT, std::move(reason)}; }

void* findIn(const std::vector<std::string>& paths, const char* name) {
  for (const std::string& path : paths) {
    try {
      if (void* function = dlsym(openLibrary(path, false), name)) return function;
    } catch (const std::runtime_error& error) {
      throw cannotOpen(error.what());
    }
  }
  throw cannotOpen(std::string("no library has ") + name);
}

void addDesc(const Library& library, Owned<aclTensorDesc>& descs, Operand& operand) {
  const int64_t* dims = operand.shape.empty() ? nullptr : operand.shape.data();
  aclTensorDesc* desc = descs.add(
      library.aclCreateTensorDesc(operand.dtype, static_cast<int>(operand.shape.size()), dims, operand.format),
      "aclCreateTensorDesc");
  if (!operand.ranges.empty()) {
    ACL_CHECK(library, aclSetTensorShapeRange, desc, operand.ranges.size() / 2,
              reinterpret_cast<int64_t (*)[2]>(operand.ranges.data()));
  }
  if (!operand.name.empty()) library.aclSetTensorDescName(desc, operand.name.c_str());
  if (operand.isConstant)
    ACL_CHECK(library, aclSetTensorConst, desc, operand.hostBytes.data(), operand.hostBytes.size());
  if (operand.placement != ACL_MEMTYPE_DEVICE) ACL_CHECK(library, aclSetTensorPlaceMent, desc, operand.placement);
}

void addBuffer(const Library& library, Owned<aclDataBuffer>& buffers, Operand& operand) {
  const size_t size = operand.device.memory ? operand.device.size : operand.hostBytes.size();
  void* data = operand.hostBytes.data();
  if (operand.device.memory) data = operand.device.start();
  buffers.add(library.aclCreateDataBuffer(size == 0 ? nullptr : data, size), "aclCreateDataBuffer");
}

// CANN refuses a null array even where it has no items, so each has one to spare.
template <typename To, typename From, typename Convert>
std::vector<To> arrayOf(const std::vector<From>& values, const Convert& convert) {
  std::vector<To> array;
  for (const From& value : values) array.push_back(convert(value));
  array.emplace_back();
  return array;
}

template <typename To, typename From>
std::vector<To> arrayOf(const std::vector<From>& values) {
  return arrayOf<To>(values, [](From value) { return static_cast<To>(value); });
}

void setListOfLists(const Library& library, aclopAttr* attr, const Attribute& attribute) {
  using Row = std::vector<int64_t>;
  const auto rows = arrayOf<Row>(attribute.ints, [](const Row& row) { return arrayOf<int64_t>(row); });
  const auto counts = arrayOf<int>(attribute.ints, [](const Row& row) { return static_cast<int>(row.size()); });
  const auto starts = arrayOf<const int64_t*>(rows, [](const Row& row) { return row.data(); });
  ACL_CHECK(library, aclopSetAttrListListInt, attr, attribute.name.c_str(), attribute.ints.size(), counts.data(),
            starts.data());
}

void set(const Library& library, aclopAttr* attr, const Attribute& attribute) {
  const auto& [key, type, rows, floats, strings] = attribute;
  if (type == "intLists") return setListOfLists(library, attr, attribute);
  const char* name = key.c_str();
  const std::vector<int64_t> ints = rows.empty() ? std::vector<int64_t>() : rows[0];
  auto texts = arrayOf<const char*>(strings, [](const std::string& text) { return text.c_str(); });
  if (type == "bool") return ACL_CHECK(library, aclopSetAttrBool, attr, name, ints.at(0));
  if (type == "int") return ACL_CHECK(library, aclopSetAttrInt, attr, name, ints.at(0));
  if (type == "float") return ACL_CHECK(library, aclopSetAttrFloat, attr, name, floats.at(0));
  if (type == "string") return ACL_CHECK(library, aclopSetAttrString, attr, name, strings.at(0).c_str());
  if (type == "dtype")
    return ACL_CHECK(library, aclopSetAttrDataType, attr, name, static_cast<aclDataType>(ints.at(0)));
  if (type == "bools")
    return ACL_CHECK(library, aclopSetAttrListBool, attr, name, ints.size(), arrayOf<uint8_t>(ints).data());
  if (type == "ints")
    return ACL_CHECK(library, aclopSetAttrListInt, attr, name, ints.size(), arrayOf<int64_t>(ints).data());
  if (type == "floats")
    return ACL_CHECK(library, aclopSetAttrListFloat, attr, name, floats.size(), arrayOf<float>(floats).data());
  if (type == "strings") return ACL_CHECK(library, aclopSetAttrListString, attr, name, strings.size(), texts.data());
  if (type != "dtypes") throw std::invalid_argument("an attribute has an unknown type");
  ACL_CHECK(library, aclopSetAttrListDataType, attr, name, ints.size(), arrayOf<aclDataType>(ints).data());
}

Description describe(const Library& library, const aclTensorDesc* desc) {
  Description found{library.aclGetTensorDescType(desc), library.aclGetTensorDescFormat(desc), {kUnknownRank}, {}};
  const size_t rank = library.aclGetTensorDescNumDims(desc);
  if (rank == ACL_UNKNOWN_RANK) return found;
  found.shape.resize(rank);
  for (size_t axis = 0; axis < rank; axis++) {
    int64_t& size = found.shape[axis];
    ACL_CHECK(library, aclGetTensorDescDimV2, desc, axis, &size);
    int64_t range[2];
    // Asking fails where inference found no range.
    const bool isBounded =
        size < 0 && Api::accepted("DimRange", library.aclGetTensorDescDimRange(desc, axis, 2, range));
    found.ranges.push_back(isBounded ? range[0] : size < 0 ? 1 : size);
    found.ranges.push_back(isBounded ? range[1] : size);
  }
  return found;
}

}  // namespace

#define NODE_CANN_FIND(result, name, params) name = reinterpret_cast<decltype(name)>(findIn(paths, #name));
#define NODE_CANN_FIND_IF_THERE(result, name, params) \
  name = reinterpret_cast<decltype(name)>(dlsym(openLibrary(compilerPath_, false), #name));

void Library::openExecutor() {
  const std::lock_guard lock(executor_.mutex);
  if (executor_.isOpen) return;
  const std::vector<std::string>& paths = executorPaths_;
  ACL_OP_EXECUTOR_FUNCTIONS(NODE_CANN_FIND)
  executor_.isOpen = true;
}

void Library::openCompiler() {
  const std::lock_guard lock(compiler_.mutex);
  if (compiler_.isOpen) return;
  const std::vector<std::string> paths{compilerPath_};
  ACL_OP_COMPILER_FUNCTIONS(NODE_CANN_FIND)
  ACL_OP_COMPILER_OPTIONAL_FUNCTIONS(NODE_CANN_FIND_IF_THERE)
  compiler_.isOpen = true;
}

Signature::Signature(const Library& library, Request& request) : inputs(library), outputs(library), attrs(library) {
  for (Operand& operand : request.inputs) addDesc(library, inputs, operand);
  for (Operand& operand : request.outputs) addDesc(library, outputs, operand);
  attrs.add(library.aclopCreateAttr(), "aclopCreateAttr");
  for (const Attribute& attribute : request.attributes) set(library, attr(), attribute);
}

Buffers::Buffers(const Library& library, Request& request) : inputs(library), outputs(library) {
  for (Operand& operand : request.inputs) addBuffer(library, inputs, operand);
  for (Operand& operand : request.outputs) addBuffer(library, outputs, operand);
}

std::vector<Description> describe(const Library& library, Owned<aclTensorDesc>& descs) {
  std::vector<Description> found;
  for (int index = 0; index < descs.count(); index++) found.push_back(describe(library, descs.data()[index]));
  return found;
}

}  // namespace node_cann::aclop
