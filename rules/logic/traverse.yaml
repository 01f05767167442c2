situations:
  small-circular-stack: the stack is circular and its diameter is under the small-stack size
  small-rectangular-stack: the stack is rectangular and its equivalent diameter is under the small-stack size
  stack-size-unknown: the stack's shape or size is not recorded
