#include "lane.h"

namespace node_cann {

Lane::~Lane() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  wake_.notify_one();
  if (thread_.joinable()) thread_.join();
}

std::shared_future<void> Lane::post(std::packaged_task<void()> task) {
  std::shared_future<void> done = task.get_future();
  const std::lock_guard lock(mutex_);
  if (!thread_.joinable()) thread_ = std::thread([this] { serve(); });
  tasks_.push_back(std::move(task));
  wake_.notify_one();
  return done;
}

void Lane::abandon() {
  const std::lock_guard lock(mutex_);
  tasks_.clear();
  const std::lock_guard idle(running_);
}

void Lane::serve() {
  while (true) {
    std::unique_lock lock(mutex_);
    wake_.wait(lock, [this] { return stopping_ || !tasks_.empty(); });
    if (stopping_) return;
    const std::lock_guard busy(running_);
    std::packaged_task<void()> task = std::move(tasks_.front());
    tasks_.pop_front();
    lock.unlock();
    task();
  }
}

}  // namespace node_cann
