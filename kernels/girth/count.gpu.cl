#include "levels.gpu.h"
