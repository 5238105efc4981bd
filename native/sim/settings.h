// What the simulator plays: from NODE_CANN_SIM_* at first, then from `play`.
#pragma once

#include <cstdint>
#include <string>

#include "op.h"

namespace sim {

struct Settings {
  Product product = Product::AtlasA2;
  std::string release = "9.1.0";
  int releaseMajor = 9;
  int releaseMinor = 1;
  uint64_t memory = uint64_t{8} << 30;  // Bytes on each device.
  uint32_t devices = 2;
  std::string aclVersion;  // Empty: the release's own.
};

// Fails the call if the environment holds a bad value.
const Settings& settings();
// Sets one of product, release, memory, devices and aclVersion. `label` names it in the error for a bad value.
void assign(Settings& target, const std::string& key, const std::string& value, const std::string& label);
void play(const Settings& played);
void playEnvironment();

const char* socName(Product product);
inline bool isA2OrA3() { return product() == Product::AtlasA2 || product() == Product::AtlasA3; }
// Fails a function that the played release does not have yet.
void requireRelease(int major, int minor);

}  // namespace sim
