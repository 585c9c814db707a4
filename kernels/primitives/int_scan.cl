typedef int item_t;
#define ITEM_MIN INT_MIN
#define ITEM_MAX INT_MAX
#include "scan.h"
