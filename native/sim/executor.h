// The executor that phase 1 builds and phase 2 launches.
#pragma once

#include "call.h"
#include "stream.h"

struct aclOpExecutor final : sim::Plan {
  explicit aclOpExecutor(std::string symbol);

  sim::Operand reads(const aclTensor* tensor) override { return add(tensor, Access::Read); }
  sim::Operand writes(const aclTensor* tensor) override { return add(tensor, Access::Write); }
  sim::Operand updates(const aclTensor* tensor) override { return add(tensor, Access::Update); }
  sim::Operand writesUpTo(const aclTensor* tensor) override { return add(tensor, Access::WriteUpTo); }
  std::vector<sim::Operand> reads(const aclTensorList* tensors) override { return add(tensors, Access::Read); }
  std::vector<sim::Operand> writes(const aclTensorList* tensors) override { return add(tensors, Access::Write); }
  std::vector<sim::Operand> updates(const aclTensorList* tensors) override { return add(tensors, Access::Update); }
  void ignoresStrides(sim::Operand output) override { bindings_.at(output.index).ignoresStrides = true; }
  void generated() override { isGenerated_ = true; }
  void mayOverwrite(sim::Operand input, sim::Operand output) override;
  void workspace(uint64_t bytes) override { kernelWorkspace_ = bytes; }
  void unrepeatable() override { canRepeat_ = false; }
  void run(sim::Kernel kernel) override { kernel_ = std::make_shared<sim::Kernel>(std::move(kernel)); }

  const std::string& symbol() const { return symbol_; }
  uint64_t workspaceSize() const { return kernelWorkspace_ + packingWorkspace_; }
  bool isRepeatable() const { return repeatable_; }
  // Ends phase 1.
  void consultCache();
  void makeRepeatable();
  void launch(void* workspace, uint64_t workspaceSize, sim::Stream& stream);
  // Runs the kernel now, outside the lock, for a plan whose tensors hold host addresses.
  void computeOnHost() const;
  void destroy();

 private:
  enum class Access { Read, Write, Update, WriteUpTo };

  struct Binding {
    std::shared_ptr<aclTensor> descriptor;
    aclTensor layout;  // The descriptor as it was in phase 1.
    Access access;
    bool ignoresStrides;
  };

  sim::Operand add(const aclTensor* tensor, Access access);
  std::vector<sim::Operand> add(const aclTensorList* tensors, Access access);
  void checkStrides(const Binding& output) const;
  // `regions` has one for each binding.
  void checkOverlaps(const std::vector<sim::Region>& regions) const;
  void leaveCache();

  std::string symbol_;
  std::vector<Binding> bindings_;
  std::vector<std::pair<size_t, size_t>> overwritable_;  // Inputs, each with an output that may be the same view.
  std::shared_ptr<const sim::Kernel> kernel_;
  uint64_t kernelWorkspace_ = 0;
  uint64_t packingWorkspace_ = 0;
  int device_;
  std::weak_ptr<sim::ThreadState> planningThread_;
  sim::ExecutorCache::Claim cached_;
  bool isGenerated_ = false;
  bool canRepeat_ = true;
  bool repeatable_ = false;
};
