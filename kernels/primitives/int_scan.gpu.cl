#include "scan.gpu.h"
