// One thread that runs its tasks in order. It starts with the first.
#pragma once

#include <condition_variable>
#include <deque>
#include <future>
#include <mutex>
#include <thread>

namespace node_cann {

class Lane {
 public:
  ~Lane();

  std::shared_future<void> post(std::packaged_task<void()> task);
  // Drops the tasks that have not begun, which readies their futures, and waits for the one that has.
  void abandon();

 private:
  void serve();

  std::mutex mutex_;
  std::mutex running_;
  std::condition_variable wake_;
  std::deque<std::packaged_task<void()>> tasks_;
  std::thread thread_;
  bool stopping_ = false;
};

}  // namespace node_cann
