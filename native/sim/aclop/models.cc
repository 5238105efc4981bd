#include "models.h"

#include <dirent.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "sim/settings.h"

namespace sim::aclop {
namespace {

constexpr char kHeader[] = "node-cann simulator model 1\n";
constexpr char kVendorMagic[] = "IMOD";
constexpr int kMaxDirDepth = 3;

// For each tensor in turn: its rank, then each axis's least and greatest size.
using Extents = Dims;

struct Store {
  // By all that must be equal in a call and a model: everything but shapes.
  std::map<std::string, std::map<Extents, Model>> models;
  std::optional<bool> jitCompile;
  bool hasDir = false;
};

std::string hex(const std::string& bytes) {
  std::string text;
  for (const unsigned char byte : bytes) text += {"0123456789abcdef"[byte / 16], "0123456789abcdef"[byte % 16]};
  return text;
}

std::string keyOf(const Signature& signature) {
  std::string key = hex(signature.type) + " " + productName(product());
  for (const Descs* descs : {&signature.inputs, &signature.outputs}) {
    key += " |";
    for (const aclTensorDesc& desc : *descs) {
      key += " " + toString(Dims{desc.dtype, desc.format}) + (desc.constant ? "=" + hex(*desc.constant) : "");
    }
  }
  for (const auto& [name, value] : signature.attrs.values)
    key += " " + hex(name) + ":" + value.type + ":" + hex(value.text);
  return key;
}

Extents extentsOf(const Signature& signature) {
  Extents extents;
  for (const Descs* descs : {&signature.inputs, &signature.outputs}) {
    for (const aclTensorDesc& desc : *descs) {
      extents.push_back(desc.hasRank() ? static_cast<int64_t>(desc.shape.size()) : kUnknownRank);
      for (size_t axis = 0; desc.hasRank() && axis < desc.shape.size(); ++axis) {
        const int64_t size = desc.shape[axis];
        const Range range = size >= 0                   ? Range{size, size}
                            : axis < desc.ranges.size() ? desc.ranges[axis]
                                                        : Range{0, -1};
        extents.insert(extents.end(), range.begin(), range.end());
      }
    }
  }
  return extents;
}

bool isDynamic(const Extents& extents) {
  for (size_t at = 0; at < extents.size();) {
    int64_t rank = extents[at++];
    if (rank < 0) return true;
    for (; rank > 0 && at + 1 < extents.size(); --rank, at += 2) {
      if (extents[at] != extents[at + 1]) return true;
    }
  }
  return false;
}

bool covers(const Extents& model, const Extents& call) {
  size_t at = 0;
  for (size_t next = 0; next < call.size();) {
    const int64_t rank = call[next++];
    const size_t end = next + 2 * std::max<int64_t>(rank, 0);
    if (at == model.size()) return false;
    const int64_t modelRank = model[at++];
    if (modelRank != kUnknownRank && (modelRank != rank || model.size() - at < end - next)) return false;
    for (; modelRank != kUnknownRank && next < end; next += 2, at += 2) {
      const bool belowGreatest = model[at + 1] < 0 || (call[next + 1] >= 0 && call[next + 1] <= model[at + 1]);
      if (call[next] < model[at] || !belowGreatest) return false;
    }
    next = end;
  }
  return true;
}

std::string readFile(const std::string& path) {
  const std::unique_ptr<FILE, int (*)(FILE*)> file(std::fopen(path.c_str(), "rb"), std::fclose);
  if (!file) refuse(ACL_ERROR_READ_MODEL_FAILURE, "cannot read " + path);
  std::string bytes;
  char chunk[4096];
  while (const size_t count = std::fread(chunk, 1, sizeof chunk, file.get())) bytes.append(chunk, count);
  return bytes;
}

// As in CANN, a .om file that does not parse is passed over.
bool loadTree(const std::string& path, int depth) {
  const std::unique_ptr<DIR, int (*)(DIR*)> dir(opendir(path.c_str()), closedir);
  if (!dir) return false;
  while (const dirent* entry = readdir(dir.get())) {
    const std::string name = entry->d_name;
    if (name == "." || name == ".." || (depth < kMaxDirDepth && loadTree(path + "/" + name, depth + 1))) continue;
    if (name.size() >= 3 && name.substr(name.size() - 3) == ".om") loadModel(readFile(path + "/" + name));
  }
  return true;
}

}  // namespace

void addModel(const Signature& signature) {
  Store& store = immortal<Store>();
  const Extents extents = extentsOf(signature);
  store.models[keyOf(signature)].emplace(extents, Model{isDynamic(extents) || !store.jitCompile.value_or(!isA2OrA3())});
}

Model* findModel(const Signature& signature) {
  auto& models = immortal<Store>().models;
  const auto found = models.find(keyOf(signature));
  if (found == models.end()) return nullptr;
  const Extents call = extentsOf(signature);
  for (auto& [extents, model] : found->second) {
    if (covers(extents, call)) return &model;
  }
  return nullptr;
}

void setJitCompile(bool enabled) { immortal<Store>().jitCompile = enabled; }

bool loadModel(const std::string& bytes) {
  if (bytes.rfind(kVendorMagic, 0) == 0) notSimulated("a model that was compiled for an NPU");
  const size_t keyStart = std::strlen(kHeader);
  const size_t keyEnd = bytes.find('\n', keyStart);
  if (bytes.rfind(kHeader, 0) != 0 || keyEnd == std::string::npos) return false;
  Extents extents;
  const char* next = bytes.c_str() + keyEnd + 1;
  for (char* end = nullptr; *next == ' '; next = end) {
    extents.push_back(std::strtoll(next, &end, 10));
    if (end == next) return false;
  }
  if (*next != '\n') return false;
  immortal<Store>().models[bytes.substr(keyStart, keyEnd - keyStart)].emplace(extents, Model{isDynamic(extents)});
  return true;
}

void loadModelDir(const std::string& path) {
  Store& store = immortal<Store>();
  const std::unique_ptr<char, void (*)(void*)> real(realpath(path.c_str(), nullptr), std::free);
  if (real && store.hasDir) refuse(ACL_ERROR_REPEAT_INITIALIZE, "the model folder can be set only once");
  if (!real || !loadTree(path, 1)) refuse(ACL_ERROR_READ_MODEL_FAILURE, "cannot read the folder " + path);
  store.hasDir = true;
}

std::vector<std::string> takeModels() {
  std::vector<std::string> files;
  for (const auto& [key, variants] : immortal<Store>().models) {
    for (const auto& [extents, model] : variants) {
      std::string file = kHeader + key + "\n";
      for (const int64_t value : extents) file += " " + std::to_string(value);
      files.push_back(file + "\n");
    }
  }
  immortal<Store>().models.clear();
  return files;
}

void forgetModels() { immortal<Store>() = {}; }

}  // namespace sim::aclop
