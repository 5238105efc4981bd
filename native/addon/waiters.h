// Threads that wait for the device. They are our own, since a long wait on libuv's pool would starve file access.
#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace node_cann {

class Waiters {
 public:
  ~Waiters() { stop(); }

  // Starts the job at once, on a new thread if none is idle.
  void run(std::function<void()> job) {
    const std::lock_guard lock(mutex_);
    if (jobs_.size() >= idle_) threads_.emplace_back([this] { serve(); });
    jobs_.push_back(std::move(job));
    wake_.notify_one();
  }

  // Returns once every job has ended.
  void stop() {
    {
      const std::lock_guard lock(mutex_);
      stopping_ = true;
    }
    wake_.notify_all();
    for (std::thread& thread : threads_) thread.join();
    threads_.clear();
  }

 private:
  void serve() {
    std::unique_lock lock(mutex_);
    while (true) {
      idle_++;
      wake_.wait(lock, [this] { return stopping_ || !jobs_.empty(); });
      idle_--;
      if (jobs_.empty()) return;
      std::function<void()> job = std::move(jobs_.front());
      jobs_.pop_front();
      lock.unlock();
      job();
      job = nullptr;
      lock.lock();
    }
  }

  std::mutex mutex_;
  std::condition_variable wake_;
  std::deque<std::function<void()>> jobs_;
  std::vector<std::thread> threads_;
  size_t idle_ = 0;
  bool stopping_ = false;
};

}  // namespace node_cann
