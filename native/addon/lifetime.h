// The life of ACL in this process, which all JavaScript threads share.
#pragma once

#include <memory>

#include "api.h"
#include "lane.h"

namespace node_cann {

// Libraries stay open for the life of the process: CANN does not say that closing them is safe.
void* openLibrary(const std::string& path, bool global);

// Every thread that uses ACL joins it once and leaves it once. The first to join initializes it.
void joinAcl(const Api& api);

// Some releases cannot start twice, so ACL is finalized only when the process is exiting.
void leaveAcl(const Api& api, bool processExiting);

// Gives up one aclrtSetDevice. Ops such as Stft keep device addresses in process-wide caches, so a device that has been
// opened is not reset before the process exits.
void leaveDevice(const Api& api, int32_t index);

// Keeps the lane until the process exits, and finalizes ACL on it.
void finalizeOn(const Api& api, std::shared_ptr<Lane> lane);

}  // namespace node_cann
