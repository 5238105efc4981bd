// A call of fixed shapes that has been matched with its model.
#pragma once

#include "aclop_call.h"

namespace node_cann::aclop {

class Handle {
 public:
  Handle(const Library& library, Request request);

  // Only on the lane that queues single ops.
  void exec(Buffers& data, const std::shared_ptr<Stream>& stream);

 private:
  void match();
  // Returns whether the stream is new to CANN's handle.
  bool noteStream(const std::shared_ptr<Stream>& stream);

  const Library& library_;
  // CANN may keep pointers to the descriptors, so they live as long as the handle.
  Request request_;
  Signature signature_;
  // Null once the call has to be matched each time.
  std::unique_ptr<Owned<aclopHandle>> handle_;
  std::vector<std::weak_ptr<Stream>> streams_;
};

}  // namespace node_cann::aclop
