// A search enters only vertices of a later rank than its root's: never a trimmed one, always one that is no root.
#define TRIMMED (-1)
#define NOT_A_ROOT (INT_MAX)
