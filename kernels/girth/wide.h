// For a search that has the group form of levels.gpu.h. Small searches keep a GPU busier with a work-item each, so the
// driver turns to this step only for roots that have outgrown their first room.

#include "sweep.h"

kernel void search_wide_roots(weighted_graph_t network, root_order_t order, deal_t deal, goal_t goal,
                              global long *found) {
    sweep(get_global_id(0), network, order, deal, goal, found);
}
