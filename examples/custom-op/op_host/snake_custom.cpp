// The op's declaration. A real project has its tiling here too, and its kernel in op_kernel.
#include "register/op_def_registry.h"

namespace ops {

static ge::graphStatus InferShape(gert::InferShapeContext* context) {
  *context->GetOutputShape(0) = *context->GetInputShape(0);
  return ge::GRAPH_SUCCESS;
}

class SnakeCustom : public OpDef {
 public:
  explicit SnakeCustom(const char* name) : OpDef(name) {
    this->Input("x").ParamType(REQUIRED).DataType({ge::DT_FLOAT}).Format({ge::FORMAT_ND});
    this->Output("y").ParamType(REQUIRED).DataType({ge::DT_FLOAT}).Format({ge::FORMAT_ND});
    this->Attr("alpha").AttrType(OPTIONAL).Float(1.0);
    this->SetInferShape(InferShape);
    this->AICore().AddConfig("ascend310p").AddConfig("ascend910b").AddConfig("ascend910_93");
  }
};

OP_ADD(SnakeCustom);

}  // namespace ops
