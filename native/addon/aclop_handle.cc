#include "aclop_handle.h"

#include <algorithm>

namespace node_cann::aclop {
namespace {

// The graph engine's own statuses are 145xxx, 245xxx and 545xxx; ACL turns its internal ones into one.
bool isFromGraphEngine(int status) { return status == ACL_ERROR_GE_FAILURE || status / 1000 % 100 == 45; }

}  // namespace

Handle::Handle(const Library& library, Request request)
    : library_(library), request_(std::move(request)), signature_(library, request_) {
  match();
}

void Handle::match() {
  auto fresh = std::make_unique<Owned<aclopHandle>>(library_);
  aclopHandle* created = nullptr;
  ACL_CHECK(library_, aclopCreateHandle, request_.type.c_str(), signature_.inputs.count(), signature_.inputs.data(),
            signature_.outputs.count(), signature_.outputs.data(), signature_.attr(), &created);
  fresh->add(created, "aclopCreateHandle");
  handle_ = std::move(fresh);
  streams_.clear();
}

bool Handle::noteStream(const std::shared_ptr<Stream>& stream) {
  // Compared without being locked, so that this thread never becomes a stream's last owner.
  const auto isThis = [&](const auto& used) { return !used.owner_before(stream) && !stream.owner_before(used); };
  if (std::any_of(streams_.begin(), streams_.end(), isThis)) return false;
  // CANN's handle keeps an executor by each stream's address. It dies with the stream, whose address may be this one's.
  if (std::any_of(streams_.begin(), streams_.end(), [](const auto& used) { return used.expired(); })) match();
  streams_.push_back(stream);
  return true;
}

void Handle::exec(Buffers& data, const std::shared_ptr<Stream>& stream) {
  if (handle_) {
    const bool loadsModel = noteStream(stream);
    const aclError status = library_.aclopExecWithHandle(*handle_->data(), data.inputs.count(), data.inputs.data(),
                                                         data.outputs.count(), data.outputs.data(), stream->handle);
    if (!loadsModel || !isFromGraphEngine(status)) return library_.check("aclopExecWithHandle", status);
    // The first run of a dynamic model without a handle frees the bytes that a later handle would load it from.
    library_.api.attempt(status);
    handle_.reset();
  }
  ACL_CHECK(library_, aclopExecuteV2, request_.type.c_str(), data.inputs.count(), signature_.inputs.data(),
            data.inputs.data(), data.outputs.count(), signature_.outputs.data(), data.outputs.data(), signature_.attr(),
            stream->handle);
}

}  // namespace node_cann::aclop
