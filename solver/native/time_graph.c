/* The inner loops of pricing. `pricing/action_table.py` and `pricing/time_graph.py` say what they compute. */
#include "instance.h"

EXPORT void price_actions(const Action *actions, int count, const double *prices, int rows, int resources,
                          int first, int stop, double share, double *costs) {
    for (int row = first; row < stop; row++) {
        for (int n = 0; n < count; n++) {
            const Action *action = &actions[n];
            double cost = INFINITY;
            if (action->first[1] <= row && row < action->stop[1]) {
                cost = action_cost(action, row);
                for (const Use *use = action->uses; use < action->uses + action->use_count; use++) {
                    double price =
                        prices[(size_t)MIN(row + use->offset, rows - 1) * resources + use->resource];
                    if (use->kind & SINCE_START && price == INFINITY) continue;
                    cost += use->kind & SHARED ? share * price : price;
                }
            }
            *costs++ = cost;
        }
    }
}

/* Arc `n` leads from `tails[n]` to the entry that lies `jumps[n]` past the first of its tick. */
EXPORT void cost_to_go(const int64_t *tails, const int64_t *jumps, int arcs, const double *costs, int ticks,
                       int states, double *to_go) {
    for (int tick = ticks - 1; tick >= 0; tick--) {
        double *now = to_go + (size_t)tick * states;
        const double *own = costs + (size_t)tick * arcs;
        for (int n = 0; n < arcs; n++) {
            double onward = own[n] + now[jumps[n]];
            if (onward < now[tails[n]]) now[tails[n]] = onward;
        }
    }
}

EXPORT void cost_through(const int64_t *tails, const int64_t *jumps, int arcs, const double *costs, int ticks,
                         int states, const double *to_go, double *so_far, double *through) {
    for (int tick = 0; tick < ticks; tick++, so_far += states, to_go += states) {
        for (int n = 0; n < arcs; n++) {
            double reached = so_far[tails[n]] + *costs++;
            so_far[jumps[n]] = MIN(so_far[jumps[n]], reached);
            *through++ = reached + to_go[jumps[n]];
        }
    }
}

/* Writes each arc of a cheapest path and its tick. Returns how many there are. */
EXPORT int cheapest_path(const int64_t *tails, const int64_t *jumps, int arcs, const double *costs, int ticks,
                         int states, const double *to_go, int state, int sink, int64_t (*path)[2]) {
    int count = 0;
    for (int tick = 0; state != sink && tick < ticks; count++) {
        const double *now = to_go + (size_t)tick * states, *own = costs + (size_t)tick * arcs;
        int n = 0;
        while (tails[n] != state || own[n] + now[jumps[n]] != now[state]) n++;
        path[count][0] = n, path[count][1] = tick;
        tick += jumps[n] / states, state = jumps[n] % states;
    }
    return count;
}
