// The single-op API as JavaScript sees it. runtime/aclop/library.ts declares these functions.
#include "aclop_compiler.h"
#include "aclop_jobs.h"
#include "addon.h"

namespace node_cann {
namespace {

using namespace aclop;

State& stateOf(Addon& addon) {
  if (!addon.session.extension) throw std::logic_error("the single-op API has not been set up");
  return *static_cast<State*>(addon.session.extension.get());
}

Library& executorOf(Addon& addon) {
  stateOf(addon).library.openExecutor();
  return stateOf(addon).library;
}

template <typename Read>
auto listOf(const Napi::Value& value, const Read& read) {
  const auto array = value.As<Napi::Array>();
  std::vector<decltype(read(value))> items;
  for (uint32_t index = 0; index < array.Length(); index++) items.push_back(read(array.Get(index)));
  return items;
}

Napi::Value field(const Napi::Value& object, const char* name) { return object.As<Napi::Object>().Get(name); }

int64_t bigInteger(const Napi::Value& value) {
  bool lossless = true;
  return value.As<Napi::BigInt>().Int64Value(&lossless);
}

Attribute readAttribute(const Napi::Value& value) {
  return {text(field(value, "name")), text(field(value, "type")),
          listOf(field(value, "ints"), [](const Napi::Value& row) { return listOf(row, bigInteger); }),
          listOf(field(value, "floats"), [](const Napi::Value& item) { return item.As<Napi::Number>().FloatValue(); }),
          listOf(field(value, "strings"), text)};
}

Span readSpan(const Session& session, const Napi::Value& value) {
  return {session.memory[integer(field(value, "memory"))], static_cast<size_t>(integer(field(value, "offset"))),
          static_cast<size_t>(integer(field(value, "size")))};
}

Operand readOperand(const Session& session, const Napi::Value& value) {
  Operand operand;
  operand.dtype = static_cast<aclDataType>(integer(field(value, "dtype")));
  operand.format = static_cast<aclFormat>(integer(field(value, "format")));
  operand.shape = listOf(field(value, "shape"), integer);
  operand.ranges = listOf(field(value, "ranges"), integer);
  if (const Napi::Value host = field(value, "host"); !host.IsUndefined()) {
    const auto bytes = field(host, "bytes").As<Napi::Uint8Array>();
    operand.hostBytes.assign(bytes.Data(), bytes.Data() + bytes.ByteLength());
    operand.placement = static_cast<aclMemType>(integer(field(host, "placement")));
    operand.isConstant = flag(field(host, "isConstant"));
  }
  if (const Napi::Value device = field(value, "device"); !device.IsUndefined())
    operand.device = readSpan(session, device);
  if (const Napi::Value name = field(value, "name"); !name.IsUndefined()) operand.name = text(name);
  return operand;
}

Request readRequest(const Session& session, const Napi::Value& value) {
  const auto operand = [&](const Napi::Value& item) { return readOperand(session, item); };
  Request request;
  request.type = text(field(value, "type"));
  request.inputs = listOf(field(value, "inputs"), operand);
  request.outputs = listOf(field(value, "outputs"), operand);
  request.attributes = listOf(field(value, "attributes"), readAttribute);
  if (const Napi::Value compiler = field(value, "compiler"); !compiler.IsUndefined()) {
    request.engine = static_cast<aclopEngineType>(integer(field(compiler, "engine")));
    request.flag = static_cast<aclopCompileType>(integer(field(compiler, "flag")));
    if (field(compiler, "opPath").IsString()) request.opPath = text(field(compiler, "opPath"));
  }
  return request;
}

// Settles a promise once a job has ended, well or badly.
class Watcher : public Napi::AsyncWorker {
 public:
  Watcher(Napi::Env env, std::shared_future<void> done) : AsyncWorker(env), ended(env), done_(std::move(done)) {}

  Napi::Promise::Deferred ended;

 private:
  void Execute() override { done_.wait(); }
  void OnOK() override { ended.Resolve(Env().Undefined()); }

  const std::shared_future<void> done_;
};

Napi::Value setUp(Addon& addon, const Args& args) {
  Session& session = addon.session;
  if (!session.extension)
    session.extension = std::make_shared<State>(session.api, listOf(args[0], text), text(args[1]));
  return {};
}

Napi::Value start(Addon& addon, const Args& args) {
  const auto job = std::make_shared<Job>();
  job->verb = static_cast<Verb>(integer(args[0]));
  job->request = readRequest(addon.session, args[1]);
  job->stream = addon.session.streams[integer(args[2])];
  if (job->verb == Verb::kExecWithHandle) job->handle = stateOf(addon).handles[integer(args[3])];
  return toValue(args.Env(), stateOf(addon).start(job));
}

Napi::Value watch(Addon& addon, const Args& args) {
  auto* watcher = new Watcher(args.Env(), stateOf(addon).jobs[integer(args[0])]->done);
  watcher->Queue();
  return watcher->ended.Promise();
}

Napi::Value finish(Addon& addon, const Args& args) {
  const Napi::Env env = args.Env();
  const std::shared_ptr<Job> job = stateOf(addon).jobs[integer(args[0])];
  stateOf(addon).jobs.remove(integer(args[0]));
  job->done.get();
  std::vector<Napi::Value> outputs;
  for (const Description& output : job->outputs) {
    Napi::Object value = Napi::Object::New(env);
    value["dtype"] = static_cast<int>(output.dtype);
    value["format"] = static_cast<int>(output.format);
    value["shape"] = toValue(env, output.shape);
    value["ranges"] = toValue(env, output.ranges);
    outputs.push_back(value);
  }
  return toValue(env, outputs);
}

Napi::Value createHandle(Addon& addon, const Args& args) {
  addon.session.streams[integer(args[1])]->device.enter();
  auto handle = std::make_shared<Handle>(executorOf(addon), readRequest(addon.session, args[0]));
  return toValue(args.Env(), stateOf(addon).handles.add(std::move(handle)));
}

Napi::Value setModelDir(Addon& addon, const Args& args) {
  ACL_CHECK(executorOf(addon), aclopSetModelDir, text(args[0]).c_str());
  return {};
}

Napi::Value load(Addon& addon, const Args& args) {
  const auto bytes = args[0].As<Napi::Uint8Array>();
  ACL_CHECK(executorOf(addon), aclopLoad, bytes.Data(), bytes.ByteLength());
  return {};
}

Napi::Value setCompileOption(Addon& addon, const Args& args) {
  Library& library = stateOf(addon).library;
  Compiler::of(library).setOption(library, static_cast<aclCompileOpt>(integer(args[0])), text(args[1]));
  return {};
}

}  // namespace

void defineAclop(Napi::Object exports, Addon& addon) {
  define(exports, addon, "aclopSetUp", setUp);
  define(exports, addon, "aclopStart", start);
  define(exports, addon, "aclopWatch", watch);
  define(exports, addon, "aclopFinish", finish);
  define(exports, addon, "aclopCreateHandle", createHandle);
  define(exports, addon, "aclopSetModelDir", setModelDir);
  define(exports, addon, "aclopLoad", load);
  define(exports, addon, "aclopSetCompileOption", setCompileOption);
  // Exit listeners may still dispose of a handle once the session has closed and released them all.
  exports["aclopDestroyHandle"] = Napi::Function::New(exports.Env(), [&addon](const Args& args) {
    if (addon.session.extension) stateOf(addon).handles.remove(integer(args[0]));
  });
}

}  // namespace node_cann
