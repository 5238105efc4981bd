// Compiled and loaded models. A model holds no code: it only says which calls may run.
#pragma once

#include "signature.h"

namespace sim::aclop {

void addModel(const Signature& signature);
bool hasModel(const Signature& signature);

// Models are files in a text format of the simulator's own. False if `bytes` is no model.
bool loadModel(const std::string& bytes);
void loadModelDir(const std::string& path);
// Removes every model, and returns each as a file's bytes.
std::vector<std::string> takeModels();
// Also lets aclopSetModelDir succeed again.
void forgetModels();

}  // namespace sim::aclop
