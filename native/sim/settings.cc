#include "settings.h"

#include <regex.h>

#include <cstdio>
#include <cstdlib>

#include "call.h"

namespace sim {
namespace {

struct ProductNames {
  const char* name;
  const char* soc;
};

// In the order of Product.
constexpr ProductNames kProducts[] = {
    {"atlas-training", "Ascend910A"}, {"atlas-inference", "Ascend310P3"}, {"atlas-200i-a2", "Ascend310B1"},
    {"atlas-a2", "Ascend910B3"},      {"atlas-a3", "Ascend910_9391"},     {"ascend-950", "Ascend950PR_9599"},
};

constexpr std::pair<const char*, const char*> kVariables[] = {
    {"product", "NODE_CANN_SIM_PRODUCT"},        {"release", "NODE_CANN_SIM_RELEASE"},
    {"memory", "NODE_CANN_SIM_MEMORY"},          {"devices", "NODE_CANN_SIM_DEVICES"},
    {"aclVersion", "NODE_CANN_SIM_ACL_VERSION"},
};

constexpr uint32_t kMaxDevices = 64;

bool matches(const std::string& text, const char* pattern) {
  regex_t compiled;
  if (regcomp(&compiled, pattern, REG_EXTENDED | REG_ICASE | REG_NOSUB) != 0) throw std::bad_alloc();
  const bool found = regexec(&compiled, text.c_str(), 0, nullptr, 0) == 0;
  regfree(&compiled);
  return found;
}

Settings fromEnvironment() {
  Settings result;
  for (const auto& [key, variable] : kVariables) {
    const char* value = std::getenv(variable);
    if (value != nullptr && *value != '\0') assign(result, key, value, variable);
  }
  return result;
}

std::optional<Settings>& current() { return immortal<std::optional<Settings>>(); }

}  // namespace

const Settings& settings() {
  if (!current()) current() = fromEnvironment();
  return *current();
}

void assign(Settings& target, const std::string& key, const std::string& value, const std::string& label) {
  const auto expect = [&](bool valid, const std::string& expected) {
    if (!valid) refuse(ACL_ERROR_INVALID_PARAM, label + " is \"" + value + "\"; expected " + expected);
  };
  if (key == "product") {
    std::string names;
    for (const ProductNames& product : kProducts) {
      if (value == product.name) {
        target.product = static_cast<Product>(&product - kProducts);
        return;
      }
      names += (names.empty() ? "" : ", ") + std::string(product.name);
    }
    expect(false, "one of " + names);
  } else if (key == "release") {
    expect(matches(value,
                   R"(^[0-9]{1,3}\.[0-9]{1,3}\.(RC|T)?[0-9]{1,3}([.-](alpha|beta|rc)\.?[0-9]{1,4}|\.[0-9]{1,4})?$)"),
           "a CANN release such as 9.1.0 or 8.1.RC1");
    target.release = value;
    std::sscanf(value.c_str(), "%d.%d", &target.releaseMajor, &target.releaseMinor);
  } else if (key == "memory") {
    expect(matches(value, "^[1-9][0-9]{0,14}$"), "a whole number of bytes, above 0 and below 10^15");
    target.memory = std::stoull(value);
  } else if (key == "devices") {
    expect(matches(value, "^[0-9]{1,2}$") && std::stoul(value) <= kMaxDevices,
           "a whole number from 0 to " + std::to_string(kMaxDevices));
    target.devices = std::stoul(value);
  } else if (key == "aclVersion") {
    expect(matches(value, R"(^[0-9]{1,6}\.[0-9]{1,6}\.[0-9]{1,6}$)"), "a version such as 1.17.0");
    target.aclVersion = value;
  } else {
    refuse(ACL_ERROR_INVALID_PARAM, "unknown setting " + key);
  }
}

void play(const Settings& played) { current() = played; }

void playEnvironment() { current().reset(); }

// Kernels ask too, from outside the lock.
Product product() {
  const Locked locked;
  return settings().product;
}

bool releaseAtLeast(int major, int minor) {
  const Locked locked;
  return std::pair(settings().releaseMajor, settings().releaseMinor) >= std::pair(major, minor);
}

void requireRelease(int major, int minor) {
  if (!releaseAtLeast(major, minor)) refuse(ACL_ERROR_API_NOT_SUPPORT, "not in CANN " + settings().release);
}

const char* productName(Product product) { return kProducts[static_cast<int>(product)].name; }

const char* socName(Product product) { return kProducts[static_cast<int>(product)].soc; }

}  // namespace sim
