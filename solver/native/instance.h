/* The dispatch instance as Python hands it over. `layout.py` has the same records, field for field. */
#pragma once

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#define EXPORT __declspec(dllexport)
#else
#define EXPORT __attribute__((visibility("default")))
#endif

#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))

/* Time is counted in rows. Row 0 is the step before Start, and row T + 1 is the end of the horizon. */

enum { SHARED = 1, SINCE_START = 2, USE_KINDS = 4 };

typedef struct {
    int resource, offset, kind;
} Use;

enum { IDLE = 1, MOVE = 2, JOINT = 4, MILESTONE = 8 };

typedef struct {
    int64_t identity;
    double cost;
    const double *timed, *penalty; /* By row, or NULL. */
    const Use *uses;
    int use_count, steps, flags;
    int first[2], stop[2]; /* The rows in which it can start: at all, and under the conditions of a branch. */
    int origin; /* For a half's move from a track that both may be on, that resource. Otherwise -1. */
} Action;

typedef struct {
    const Action *action;
    int tail, head;
} Edge;

typedef struct {
    const Edge *edges;     /* In order of their tails. NULL if the rake has no such graph. */
    const int *first_edge; /* By state, and one more. */
    const Use *needs;      /* Each resource and kind of use in it, once. */
    double share;          /* Of the rake's cars. */
    int need_count, states, source, sink;
} Graph;

enum { FRONT, REAR, WHOLE };

typedef struct {
    Graph graphs[3];
    const double *least_if_unfinished; /* By row. */
    int earliest;
} Rake;

typedef struct {
    double cost;
    int number, tail, head, start, on_link, end;
    int haul, link; /* Resources, or -1. */
} Run;

/* Its nodes are places, once for each number of breaks had. */
typedef struct {
    const Run *runs;         /* In order of their starts. */
    const int *first_run;    /* By row, and one more. */
    const uint8_t *may_stay; /* By row and node. In the last row, whether the day may end there. */
    const uint8_t *may_start;
    const uint8_t *serves; /* By resource. */
    int nodes, free_from;
} Locomotive;

typedef struct {
    int resource, amount;
} Limit;

enum { TRACKS_OR_CRANES, COUPLING, HAUL, LINK };

/* A cell is one resource in one row: `resource * rows + row`. */
typedef struct {
    const Rake *rakes;
    const Locomotive *locomotives;
    const int *open; /* By cell. */
    const int *kinds;
    const Limit *limits;    /* What each resource counts against. */
    const int *first_limit; /* By resource, and one more. */
    double light_run_cost;
    double move_cost,
        late_cost;    /* The scales of what is at stake: a move, and a train that is a step late. */
    double most_cost; /* More than any path can save. */
    int rake_count, locomotive_count, resources, rows;
} Instance;

static inline double action_cost(const Action *action, int row) {
    return action->cost + (action->timed ? action->timed[row] : 0) +
           (action->penalty ? action->penalty[row] : 0);
}

static inline bool is_haul(const Instance *instance, int resource) {
    return instance->kinds[resource] == HAUL || instance->kinds[resource] == COUPLING;
}
