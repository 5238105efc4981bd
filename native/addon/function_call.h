// One call from TypeScript to a plain C function. generated/functions/bindings.cc has the steps of each.
#pragma once

#include <cstring>
#include <initializer_list>
#include <string_view>

#include "addon.h"

namespace node_cann {

struct Enumerator {
  std::string_view name;
  int value;
};

#define NODE_CANN_ENUMERATOR(name, value) {#name, value},
#define NODE_CANN_ENUMERATORS(type, values)                             \
  inline const auto& enumeratorsOf(type) {                              \
    static constexpr Enumerator all[] = {values(NODE_CANN_ENUMERATOR)}; \
    return all;                                                         \
  }
ACL_ENUMS(NODE_CANN_ENUMERATORS)
#undef NODE_CANN_ENUMERATORS
#undef NODE_CANN_ENUMERATOR

// Reads the arguments in turn. The first device, stream or event among them decides the device that the call is on.
class FunctionCall {
 public:
  struct Address {
    const Memory& memory;
    size_t offset;

    void* at(size_t length) const { return memory.at(offset, length); }
  };

  FunctionCall(Addon& addon, const Args& args) : api(addon.session.api), session_(addon.session), args_(args) {}

  void device() { enter(session_.device(integer(next()))); }
  aclrtStream stream() { return handleOf(*session_.streams[integer(next())]); }
  aclrtEvent event() { return handleOf(*session_.events[integer(next())]); }
  Address address() { return {*session_.memory[integer(next())], number<size_t>()}; }
  std::string string() { return text(next()); }

  template <typename Integer>
  Integer number() {
    return static_cast<Integer>(integer(next()));
  }

  template <typename Enum>
  Enum enumerator() {
    const std::string given = string();
    for (const auto& [name, value] : enumeratorsOf(Enum{})) {
      if (name == given) return static_cast<Enum>(value);
    }
    throw std::invalid_argument(given + " is not a value of its enum");
  }

  template <typename... Params, typename... Values>
  void run(const char* symbol, aclError (*function)(Params...), Values... values) const {
    if (!function) throw Failure{symbol, ACL_ERROR_API_NOT_SUPPORT, "this CANN lacks the function"};
    api.check(symbol, function(values...));
  }

  // A value that we do not declare comes as its digits.
  template <typename T>
  Napi::Value result(const T& value) const {
    if constexpr (std::is_enum_v<T>) {
      for (const auto& [name, known] : enumeratorsOf(value)) {
        if (known == value) return Napi::String::New(args_.Env(), name.data(), name.size());
      }
      return toValue(args_.Env(), std::to_string(value));
    } else if constexpr (std::is_array_v<T>) {
      return Napi::String::New(args_.Env(), value, strnlen(value, sizeof value));
    } else {
      return toValue(args_.Env(), value);
    }
  }

  Napi::Value list(const std::vector<Napi::Value>& items) const { return toValue(args_.Env(), items); }

  Napi::Value record(std::initializer_list<std::pair<const char*, Napi::Value>> fields) const {
    Napi::Object object = Napi::Object::New(args_.Env());
    for (const auto& [name, value] : fields) object[name] = value;
    return object;
  }

  const Api& api;

 private:
  Napi::Value next() { return args_[position_++]; }

  void enter(const Device& device) {
    if (!isEntered_) device.enter();
    isEntered_ = true;
  }

  template <typename Owner>
  void* handleOf(const Owner& owner) {
    enter(owner.device);
    return owner.handle;
  }

  Session& session_;
  const Args& args_;
  size_t position_ = 0;
  bool isEntered_ = false;
};

}  // namespace node_cann
