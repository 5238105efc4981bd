// Compiling a call, and queueing it.
#pragma once

#include "signature.h"

namespace sim::aclop {

// Checks the call as the graph engine would, and adds its model.
void compile(const Signature& signature);

// Each input in host memory becomes a constant. A model is matched with those of the HOST placement as constants
// first, and then without.
Signature withHostValues(Signature signature, const Buffers& inputs, bool alsoCompileIndependent);

// Queues the op, and returns the shapes of its outputs. It blocks where those depend on the data and are wanted.
std::vector<Dims> execute(const Signature& signature, const Buffers& inputs, const Buffers& outputs, aclrtStream stream,
                          bool wantsShapes);

}  // namespace sim::aclop
