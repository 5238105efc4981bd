// A queue of tasks and the thread that runs them.
#pragma once

#include <deque>
#include <functional>

#include "context.h"
#include "injection.h"
#include "memory.h"
#include "timeline.h"

namespace sim {

class Stream : public std::enable_shared_from_this<Stream> {
 public:
  using Work = std::function<void()>;

  explicit Stream(std::shared_ptr<Context> context) : context_(std::move(context)) {}

  Context& context() const { return *context_; }
  bool isClosed() const { return closed_; }

  // Queues an op, a copy or a fill. `work` runs outside the lock; what it throws is the task's fault.
  void submit(const std::string& name, const std::vector<Region>& regions, Work work);
  // Queues bookkeeping that runs under the lock, even after a failure.
  void mark(Work work);
  void waitFor(const Point& point);
  // The place after all that is queued.
  Point end() const { return {timeline_, clock_}; }

  // Waits for what is queued. False if the deadline came first.
  bool drain(Deadline deadline = std::nullopt);
  // The same, and then throws a task's fault, which is reported once unless the stream stops on failure.
  void synchronize(Deadline deadline = std::nullopt);
  void requireHealthy() const;
  void setFailureMode(bool stops);
  void forgetFailure();
  // A violation if another live thread has queued single ops here.
  void claimForSingleOps();
  // Waits for what is queued, and leaves the context.
  void close();

 private:
  struct Task {
    std::string name;  // Empty for bookkeeping.
    Work work;
    Injections injections;
  };

  void waitForRoom();
  void push(Task task);
  void serve();
  void run(const Task& task);
  void fail(Failure failure);

  const std::shared_ptr<Context> context_;
  const std::shared_ptr<Timeline> timeline_ = std::make_shared<Timeline>();
  Clock clock_{{timeline_, 0}};
  std::deque<Task> tasks_;
  std::condition_variable wake_;
  std::optional<Failure> failure_;
  std::optional<bool> stopsOnFailure_;
  std::weak_ptr<ThreadState> singleOpThread_;
  bool hasThread_ = false;
  bool closed_ = false;
};

// Null is the current context's default stream.
std::shared_ptr<Stream> streamInCurrentContext(aclrtStream handle);
// From the milliseconds that the waiting functions take.
Deadline deadlineFromTimeout(int32_t timeout);

}  // namespace sim
