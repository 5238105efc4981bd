// Compiled and loaded models. A model holds no code: it only says which calls may run.
#pragma once

#include "signature.h"

namespace sim::aclop {

struct Model {
  bool isDynamic = false;
  // Running a dynamic model without a handle frees them, and a handle that is made later cannot load it.
  bool hasBytes = true;
};

void addModel(const Signature& signature);
// Null if none matches.
Model* findModel(const Signature& signature);
// Without it, every model that is compiled is dynamic. Atlas A2 and A3 begin without.
void setJitCompile(bool enabled);

// Models are files in a text format of the simulator's own. False if `bytes` is no model.
bool loadModel(const std::string& bytes);
void loadModelDir(const std::string& path);
// Removes every model, and returns each as a file's bytes.
std::vector<std::string> takeModels();
// Also lets aclopSetModelDir succeed again.
void forgetModels();

}  // namespace sim::aclop
