// CANN's op compiler, of which a process has one. The first call into it starts Python, which takes seconds, and
// finalizing ACL on any other thread than that one then never returns. So only a lane starts it, and that lane is kept.
#pragma once

#include <atomic>
#include <deque>
#include <functional>

#include "aclop_call.h"
#include "lane.h"

namespace node_cann::aclop {

class Compiler : Immovable {
 public:
  // Opens the compiler's library.
  static Compiler& of(Library& library);

  // Until the compiler has started, the option is only noted.
  void setOption(const Library& library, aclCompileOpt option, std::string value);
  // Makes a call that may compile, with every option set so far. `lane` is the calling thread.
  void run(const Library& library, const std::shared_ptr<Lane>& lane, const std::function<void()>& call);

 private:
  struct Option {
    aclCompileOpt key;
    std::string value;
  };

  std::optional<Option> takeOption();
  void applyOptions(const Library& library);

  std::mutex startMutex_;
  std::atomic<bool> hasStarted_ = false;
  // Keeps options in order. Apart from the next, since applying one may be what starts the compiler.
  std::mutex applyMutex_;
  std::mutex notedMutex_;
  std::deque<Option> noted_;
};

}  // namespace node_cann::aclop
