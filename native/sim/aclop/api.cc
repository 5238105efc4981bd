// The functions that compile, load and run single ops, with their checks in CANN's order.
#include <algorithm>

#include "execution.h"
#include "models.h"
#include "operators.h"
#include "sim/context.h"
#include "sim/injection.h"
#include "sim/objects.h"
#include "sim/settings.h"
#include "sim/stream.h"

using namespace sim;
using namespace sim::aclop;

struct aclopHandle {
  Signature signature;
  // As it was when the handle was made.
  Model model;
  // CANN keeps an executor for each by its address, and frees it with the stream.
  std::vector<std::weak_ptr<Stream>> streams = {};
};

namespace {

constexpr int kModelDataSizeInvalid = 145006;

template <typename Body>
aclError singleOpCall(const char* name, const Body& body) {
  return call(name, [&] {
    requireInitialised();
    if (product() == Product::Ascend950) refuse(ACL_ERROR_API_NOT_SUPPORT, "ascend-950 has no single-op API");
    body();
  });
}

template <typename Predicate>
bool anyTensor(const Signature& signature, const Predicate& predicate) {
  return std::any_of(signature.inputs.begin(), signature.inputs.end(), predicate) ||
         std::any_of(signature.outputs.begin(), signature.outputs.end(), predicate);
}

bool isDynamic(const Signature& signature) {
  return anyTensor(signature, [](const aclTensorDesc& desc) { return !desc.isStatic(); });
}

void refuseHostPlacement(const Signature& signature) {
  if (anyTensor(signature, [](const auto& desc) { return desc.placement != ACL_MEMTYPE_DEVICE && !desc.constant; })) {
    refuse(ACL_ERROR_API_NOT_SUPPORT, "a tensor in host memory must be a constant here");
  }
}

Model& required(Model* model, const Signature& signature) {
  if (model == nullptr)
    refuse(ACL_ERROR_OP_NOT_FOUND, "no loaded or compiled model matches this call of " + signature.type);
  return *model;
}

struct Compilation {
  aclopEngineType engine;
  aclopCompileType flag;
  const char* path;

  void check() const {
    if (flag != ACL_COMPILE_SYS && flag != ACL_COMPILE_UNREGISTERED)
      refuse(ACL_ERROR_API_NOT_SUPPORT, "unknown compileFlag");
    if (engine < ACL_ENGINE_SYS || engine > ACL_ENGINE_VECTOR) refuse(ACL_ERROR_INVALID_PARAM, "unknown engineType");
    if (flag == ACL_COMPILE_UNREGISTERED) notSimulated("the op under " + std::string(notNull(path, "opPath")));
  }
};

// Building a model is what takes seconds on hardware, so tests can count and delay it as a call of its own.
void build(const Signature& signature) {
  currentContext();
  enterCall("compileModel");
  compile(signature);
}

void loadOn(aclopHandle& handle, const std::shared_ptr<Stream>& stream) {
  auto& used = handle.streams;
  if (std::any_of(used.begin(), used.end(), [&](const auto& other) { return other.lock() == stream; })) return;
  if (std::any_of(used.begin(), used.end(),
                  [](const auto& other) { return other.expired() || other.lock()->isClosed(); })) {
    violation("the handle has run on a stream that was destroyed, and whose address this one could have");
  }
  if (!handle.model.hasBytes) refuse(kModelDataSizeInvalid, "the model's bytes were freed when it first ran");
  used.push_back(stream);
}

// CANN looks each input up in the op's prototype, where an optional one has no descriptor and a dynamic one no place.
void requireInferable(const Signature& signature, const Operator& op) {
  if (op.dynamicInput == nullptr && signature.inputs.size() > op.leastInputs) {
    violation("CANN dereferences null at an optional input, given or not");
  }
  for (size_t index = 0; op.dynamicInput != nullptr && index < signature.inputs.size(); ++index) {
    const std::string name = op.dynamicInput + std::to_string(index);
    if (signature.inputs[index].name != name) reject("no input is named " + name);
  }
}

// Executes a call, compiling it first if `compilation` is given. `shapes` receives the true output shapes, if given.
void run(const Signature& signature, const aclDataBuffer* const* inputBuffers,
         const aclDataBuffer* const* outputBuffers, aclrtStream stream, const Compilation* compilation,
         aclTensorDesc** shapes) {
  const Buffers inputs = readBuffers(signature.inputs.size(), inputBuffers);
  const Buffers outputs = readBuffers(signature.outputs.size(), outputBuffers);
  if (compilation != nullptr) compilation->check();
  const auto isEmpty = [](const aclTensorDesc& desc) {
    return std::count(desc.shape.begin(), desc.shape.end(), 0) > 0;
  };
  if (!outputs.empty() && std::all_of(signature.outputs.begin(), signature.outputs.end(), isEmpty)) return;
  if (isDynamic(signature)) refuse(ACL_ERROR_INVALID_PARAM, "shapes must be static when executing");
  const Signature withConstants = withHostValues(signature, inputs, false);
  if (compilation != nullptr) startCompiler();
  const auto match = [&] {
    Model* model = findModel(withConstants);
    return model != nullptr ? model : findModel(signature);
  };
  if (compilation != nullptr && match() == nullptr) build(withConstants);
  Model& model = required(match(), signature);
  if (model.isDynamic) model.hasBytes = false;
  const std::vector<Dims> result = execute(signature, inputs, outputs, stream, shapes != nullptr);
  for (size_t i = 0; shapes != nullptr && i < result.size(); ++i) shapes[i]->shape = result[i];
}

}  // namespace

aclError aclopSetModelDir(const char* modelDir) {
  return singleOpCall(__func__, [&] { loadModelDir(notNull(modelDir, "modelDir")); });
}

aclError aclopLoad(const void* model, size_t modelSize) {
  return singleOpCall(__func__, [&] {
    if (modelSize == 0) refuse(ACL_ERROR_INVALID_PARAM, "modelSize must be above 0");
    if (!loadModel({static_cast<const char*>(notNull(model, "model")), modelSize})) {
      refuse(ACL_ERROR_PARSE_MODEL, "the bytes are not a model");
    }
  });
}

aclError aclSetCompileopt(aclCompileOpt opt, const char* value) {
  return singleOpCall(__func__, [&] {
    notNull(value, "value");
    if (opt == ACL_AUTO_TUNE_MODE) refuse(ACL_ERROR_FEATURE_UNSUPPORTED, "ACL_AUTO_TUNE_MODE is not supported");
    if (opt < 0 || opt > ACL_OP_DEBUG_OPTION) refuse(ACL_ERROR_INTERNAL_ERROR, "unknown option");
    startCompiler();
    if (opt == ACL_OP_JIT_COMPILE) setJitCompile(std::string(value) == "enable");
  });
}

// No option's value is kept.
size_t aclGetCompileoptSize(aclCompileOpt) {
  singleOpCall(__func__, [] { startCompiler(); });
  return 0;
}

aclError aclopCompile(const char* opType, int numInputs, const aclTensorDesc* const inputDesc[], int numOutputs,
                      const aclTensorDesc* const outputDesc[], const aclopAttr* attr, aclopEngineType engineType,
                      aclopCompileType compileFlag, const char* opPath) {
  return singleOpCall(__func__, [&] {
    const Signature signature = readSignature(opType, numInputs, inputDesc, numOutputs, outputDesc, attr);
    Compilation{engineType, compileFlag, opPath}.check();
    refuseHostPlacement(signature);
    startCompiler();
    if (findModel(signature) == nullptr) build(signature);
  });
}

aclError aclopExecuteV2(const char* opType, int numInputs, aclTensorDesc* inputDesc[], aclDataBuffer* inputs[],
                        int numOutputs, aclTensorDesc* outputDesc[], aclDataBuffer* outputs[], aclopAttr* attr,
                        aclrtStream stream) {
  return singleOpCall(__func__, [&] {
    run(readSignature(opType, numInputs, inputDesc, numOutputs, outputDesc, attr), inputs, outputs, stream, nullptr,
        outputDesc);
  });
}

aclError aclopCompileAndExecute(const char* opType, int numInputs, const aclTensorDesc* const inputDesc[],
                                const aclDataBuffer* const inputs[], int numOutputs,
                                const aclTensorDesc* const outputDesc[], aclDataBuffer* const outputs[],
                                const aclopAttr* attr, aclopEngineType engineType, aclopCompileType compileFlag,
                                const char* opPath, aclrtStream stream) {
  return singleOpCall(__func__, [&] {
    const Compilation compilation{engineType, compileFlag, opPath};
    run(readSignature(opType, numInputs, inputDesc, numOutputs, outputDesc, attr), inputs, outputs, stream,
        &compilation, nullptr);
  });
}

aclError aclopCompileAndExecuteV2(const char* opType, int numInputs, aclTensorDesc* inputDesc[],
                                  aclDataBuffer* inputs[], int numOutputs, aclTensorDesc* outputDesc[],
                                  aclDataBuffer* outputs[], aclopAttr* attr, aclopEngineType engineType,
                                  aclopCompileType compileFlag, const char* opPath, aclrtStream stream) {
  return singleOpCall(__func__, [&] {
    const Compilation compilation{engineType, compileFlag, opPath};
    run(readSignature(opType, numInputs, inputDesc, numOutputs, outputDesc, attr), inputs, outputs, stream,
        &compilation, outputDesc);
  });
}

// CANN makes a constant of every input, read on the host.
aclError aclopInferShape(const char* opType, int numInputs, aclTensorDesc* inputDesc[], aclDataBuffer* inputs[],
                         int numOutputs, aclTensorDesc* outputDesc[], aclopAttr* attr) {
  return singleOpCall(__func__, [&] {
    Signature signature = readSignature(opType, numInputs, inputDesc, numOutputs, outputDesc, attr);
    const Buffers buffers = readBuffers(numInputs, inputs);
    requireInferable(signature, operatorFor(signature));
    for (const aclDataBuffer& buffer : buffers) {
      if (buffer.size == 0) refuse(ACL_ERROR_INVALID_PARAM, "an input's buffer is empty");
    }
    for (aclTensorDesc& input : signature.inputs)
      input = {input.dtype, input.shape, {}, input.format, ACL_MEMTYPE_HOST};
    signature = withHostValues(signature, buffers, true);
    const Descs inferred = operatorFor(signature).infer(signature);
    if (signature.outputs.size() > inferred.size()) reject("there are more outputs than the op has");
    for (int i = 0; i < numOutputs; ++i) {
      const aclTensorDesc& output = inferred[i];
      outputDesc[i]->dtype = output.dtype;
      outputDesc[i]->format = output.format;
      outputDesc[i]->shape = output.shape;
      outputDesc[i]->ranges = output.ranges;
    }
  });
}

aclError aclopCreateHandle(const char* opType, int numInputs, const aclTensorDesc* const inputDesc[], int numOutputs,
                           const aclTensorDesc* const outputDesc[], const aclopAttr* opAttr, aclopHandle** handle) {
  return singleOpCall(__func__, [&] {
    const Signature signature = readSignature(opType, numInputs, inputDesc, numOutputs, outputDesc, opAttr);
    notNull(handle, "handle");
    refuseHostPlacement(signature);
    if (isDynamic(signature)) refuse(ACL_ERROR_INVALID_PARAM, "a handle's shapes must be static");
    *handle = create(Kind::OpHandle, aclopHandle{signature, required(findModel(signature), signature)});
  });
}

void aclopDestroyHandle(aclopHandle* handle) {
  call(__func__, [&] {
    if (handle != nullptr) retire(Kind::OpHandle, handle);
  });
}

aclError aclopExecWithHandle(aclopHandle* handle, int numInputs, const aclDataBuffer* const inputs[], int numOutputs,
                             aclDataBuffer* const outputs[], aclrtStream stream) {
  return singleOpCall(__func__, [&] {
    const auto found = live<aclopHandle>(Kind::OpHandle, notNull(handle, "handle"));
    const Buffers from = readBuffers(numInputs, inputs);
    const Buffers to = readBuffers(numOutputs, outputs);
    if (!to.empty() && std::all_of(to.begin(), to.end(), [](const auto& buffer) { return buffer.size == 0; })) return;
    if (from.size() != found->signature.inputs.size()) refuse(ACL_ERROR_OP_INPUT_NOT_MATCH, "wrong number of inputs");
    if (to.size() != found->signature.outputs.size()) refuse(ACL_ERROR_OP_OUTPUT_NOT_MATCH, "wrong number of outputs");
    loadOn(*found, streamInCurrentContext(stream));
    execute(found->signature, from, to, stream, false);
  });
}
