typedef long item_t;
#define ITEM_MIN LONG_MIN
#define ITEM_MAX LONG_MAX
#include "scan.h"
