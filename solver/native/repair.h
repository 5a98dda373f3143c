/* A trial change to a schedule: rakes take new paths, conflicts are priced away, and all can be undone. */
#pragma once

#include "schedule.h"

typedef struct {
    Schedule schedule;
    uint64_t random;
    Ints changed; /* The rakes that have been given new paths since `begin_trial`. */
    Route *old_routes;
    Ints *old_rosters;
    bool *route_saved, *roster_saved;
    double old_cost;
    bool priced; /* Some duals are not zero. */
    Ints queue;
    double *alone; /* By rake, its cost with the port to itself and its halves together. */
    Path found;
} Trial;

static inline double uniform(Trial *trial) {
    /* SplitMix64 */
    uint64_t z = trial->random += 0x9E3779B97F4A7C15u;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9u, z = (z ^ z >> 27) * 0x94D049BB133111EBu;
    return ((z ^ z >> 31) >> 11) * 0x1p-53;
}

static inline int below(Trial *trial, int count) { return (int)(uniform(trial) * count); }

static inline double log_uniform(Trial *trial, double least, double most) {
    return least * pow(most / least, uniform(trial));
}

void open_trial(Trial *trial, const Instance *instance, uint64_t seed);
void close_trial(Trial *trial);
void begin_trial(Trial *trial);
void undo_trial(Trial *trial);
void shuffle(Trial *trial, Ints *list);
void lift(Trial *trial, int rake);
void reroute(Trial *trial, int rake, bool apart);
void reroute_locomotive(Trial *trial, int locomotive, Rows rows, bool marginals);
bool repair(Trial *trial, double growth, bool splitting, int rounds, double ceiling);
void start_prices(Trial *trial, const double *duals, double share);
