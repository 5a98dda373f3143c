/* A schedule that may exceed limits, and the prices at which its rakes and locomotives find new paths. */
#pragma once

#include "instance.h"
#include "list.h"

typedef struct {
    const Action *action;
    int start;
} Arc;

typedef LIST(Arc) Path;

typedef struct {
    Path paths[2]; /* Of the halves if `apart`. Otherwise the first is the whole rake's. */
    bool apart;
    Ints cells; /* One entry for each unit that it takes. */
    double cost;
    int unmatched; /* Joint actions that only one half takes. */
} Route;

typedef struct {
    int first, stop;
} Rows;

static inline Rows whole_horizon(const Instance *instance) { return (Rows){0, instance->rows - 2}; }

typedef struct {
    double cost;
    const Edge *edge;
} Label;

/* What is known of one of a rake's graphs from earlier searches. */
typedef struct {
    double *least_to_go; /* By row and state, with all prices zero. NULL until it is needed. */
    double last_cost;
} Estimates;

typedef struct {
    const Instance *instance;
    Route *routes;
    Ints *rosters; /* By locomotive, its runs. */
    int *room;     /* By cell, what is left. A haul has room for each locomotive that runs it. */
    int excess;    /* Over all cells, and the unmatched actions. */
    double cost;
    int64_t effort; /* About the arcs that have been looked at. */

    double *dual;   /* By cell, paid for any use. */
    double penalty; /* Paid on top for going over a limit. */
    double
        discount;  /* On the light runs that a haul seems to need: hauls in a row each count the same ones. */
    bool branched; /* The conditions of a branch hold. */
    bool relaxed;  /* Only the duals count: hauls are bought and sold at them. */

    Estimates (*estimates)[3];

    /* Working memory. */
    double *prices, *marginal;
    int *hauled_by;
    int64_t *sibling_joint;
    int *sibling_origin;
    uint8_t *sibling_holds;
    LIST(Label) labels;
    LIST(double) run_costs, to_go, so_far;
    Ints old_runs;
} Schedule;

/* schedule.c */
void open_schedule(Schedule *schedule, const Instance *instance);
void close_schedule(Schedule *schedule);
void copy_route(Route *to, const Route *from);
void free_route(Route *route);
void settle_route(Schedule *schedule, Route *route, int lifted_half);
void count_route(Schedule *schedule, const Route *route, int sign);
void count_runs(Schedule *schedule, int locomotive, int first, int stop, int sign);
void replace_route(Schedule *schedule, int rake, const Route *route);
void replace_roster(Schedule *schedule, int locomotive, const Ints *roster);

/* rake_paths.c */
int over_by(const Schedule *schedule, int rake, double cost);
double find_path(Schedule *schedule, int rake, int part, int stop, const Path *sibling, double unmatched,
                 Path *path);
double cheapest_whole(Schedule *schedule, int rake, double likely, Path *path);

/* locomotive_paths.c */
double find_runs(Schedule *schedule, int locomotive, Rows rows, bool marginals);
