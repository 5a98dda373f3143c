/* The best day of one locomotive, which earns by each haul that it covers, and what one more haul would cost
 * it. */
#include "schedule.h"

/* The part of a roster that may change, and where the locomotive is before and after. -1 is the day's end. */
typedef struct {
    int first_run, stop_run, first_row, last_row, first_node, last_node;
} Window;

static Window window_of(const Schedule *schedule, int locomotive, Rows rows) {
    const Locomotive *own = &schedule->instance->locomotives[locomotive];
    const Ints *roster = &schedule->rosters[locomotive];
    Window window = {0, roster->count, own->free_from, schedule->instance->rows - 2, -1, -1};
    while (window.first_run < roster->count && own->runs[roster->items[window.first_run]].end <= rows.first) {
        window.first_node = own->runs[roster->items[window.first_run++]].head;
        window.first_row = MIN(rows.first, window.last_row);
    }
    if (window.first_run < roster->count)
        window.first_row = MIN(window.first_row, own->runs[roster->items[window.first_run]].start);
    while (window.stop_run > window.first_run &&
           own->runs[roster->items[window.stop_run - 1]].start >= rows.stop) {
        window.last_node = own->runs[roster->items[--window.stop_run]].tail;
        window.last_row = rows.stop;
    }
    if (window.stop_run > window.first_run)
        window.last_row = MAX(window.last_row, own->runs[roster->items[window.stop_run - 1]].end);
    window.last_row = MAX(window.last_row, window.first_row);
    return window;
}

static inline double earnings(const Schedule *schedule, int locomotive, int cell) {
    if (schedule->relaxed) return schedule->dual[cell];
    if (schedule->room[cell] >= 0) return 0;
    double earned = schedule->penalty + schedule->dual[cell];
    if (schedule->hauled_by[cell] < 0) return earned;
    /* The rake has agreed to pay what it costs this locomotive. */
    size_t cells = (size_t)schedule->instance->resources * schedule->instance->rows;
    return schedule->hauled_by[cell] == locomotive ? earned + schedule->marginal[locomotive * cells + cell]
                                                   : 0;
}

/* Fills in `run_costs` and `to_go`, and returns the node from which the day is cheapest. */
static int search_backwards(Schedule *schedule, int locomotive, Window window) {
    const Locomotive *own = &schedule->instance->locomotives[locomotive];
    int nodes = own->nodes, rows = schedule->instance->rows, ticks = window.last_row - window.first_row;
    int first_run = own->first_run[window.first_row], runs = own->first_run[window.last_row] - first_run;
    RESERVE(schedule->to_go, (ticks + 1) * nodes);
    RESERVE(schedule->run_costs, runs + 1);
    double *now = schedule->to_go.items + ticks * nodes;
    for (int node = 0; node < nodes; node++) {
        bool ends =
            window.last_node < 0 ? own->may_stay[window.last_row * nodes + node] : node == window.last_node;
        now[node] = ends ? 0 : INFINITY;
    }
    for (int row = window.last_row - 1; row >= window.first_row; row--) {
        now -= nodes;
        for (int node = 0; node < nodes; node++)
            now[node] = own->may_stay[row * nodes + node] ? now[nodes + node] : INFINITY;
        for (int n = own->first_run[row]; n < own->first_run[row + 1]; n++) {
            const Run *run = &own->runs[n];
            double cost = run->end > window.last_row ? INFINITY : run->cost;
            for (int cell = run->link * rows + run->on_link;
                 cell < run->link * rows + run->end && run->link >= 0; cell++)
                cost += schedule->dual[cell] + (schedule->room[cell] < 1 ? schedule->penalty : 0);
            if (run->haul >= 0) cost -= earnings(schedule, locomotive, run->haul * rows + row);
            schedule->run_costs.items[n - first_run] = cost;
            if (cost < INFINITY)
                now[run->tail] = MIN(now[run->tail], cost + now[(run->end - row) * nodes + run->head]);
        }
    }
    schedule->effort += 3 * runs + ticks * nodes;
    int best = window.first_node;
    for (int node = 0; node < nodes && window.first_node < 0; node++)
        if (own->may_start[node] && (best < 0 || now[node] < now[best])) best = node;
    return best;
}

static void fill_marginals(Schedule *schedule, int locomotive, Window window, Rows wanted, double least) {
    const Instance *instance = schedule->instance;
    const Locomotive *own = &instance->locomotives[locomotive];
    int nodes = own->nodes, rows = instance->rows, ticks = window.last_row - window.first_row;
    int first_run = own->first_run[window.first_row];
    double *marginal = schedule->marginal + (size_t)locomotive * instance->resources * rows;
    for (int resource = 0; resource < instance->resources; resource++)
        for (int row = wanted.first; row < wanted.stop && own->serves[resource]; row++)
            marginal[resource * rows + row] = INFINITY;
    RESERVE(schedule->so_far, (ticks + 1) * nodes);
    double *now = schedule->so_far.items;
    const double *to_go = schedule->to_go.items;
    for (int n = 0; n < (ticks + 1) * nodes; n++) now[n] = INFINITY;
    for (int node = 0; node < nodes; node++)
        if (window.first_node < 0 ? own->may_start[node] : node == window.first_node) now[node] = 0;
    for (int row = window.first_row; row < window.last_row; row++, now += nodes, to_go += nodes) {
        for (int node = 0; node < nodes; node++)
            if (own->may_stay[row * nodes + node]) now[nodes + node] = MIN(now[nodes + node], now[node]);
        for (int n = own->first_run[row]; n < own->first_run[row + 1]; n++) {
            const Run *run = &own->runs[n];
            double reached = now[run->tail] + schedule->run_costs.items[n - first_run];
            if (reached == INFINITY) continue;
            int next = (run->end - row) * nodes + run->head, cell = run->haul * rows + row;
            now[next] = MIN(now[next], reached);
            if (run->haul < 0) continue;
            /* It cannot earn by another rake's haul on the same run. */
            double extra = reached + to_go[next] - least + earnings(schedule, locomotive, cell);
            marginal[cell] = MIN(marginal[cell], extra);
        }
    }
    schedule->effort += 3 * (own->first_run[window.last_row] - first_run) + 2 * ticks * nodes;
}

static void follow(Schedule *schedule, int locomotive, Window window, int node) {
    const Locomotive *own = &schedule->instance->locomotives[locomotive];
    int nodes = own->nodes, first_run = own->first_run[window.first_row];
    for (int row = window.first_row; row < window.last_row;) {
        const double *now = schedule->to_go.items + (row - window.first_row) * nodes;
        double least = own->may_stay[row * nodes + node] ? now[nodes + node] : INFINITY;
        int best = -1;
        for (int n = own->first_run[row]; n < own->first_run[row + 1]; n++) {
            const Run *run = &own->runs[n];
            if (run->tail != node || run->end > window.last_row) continue;
            double paid = schedule->run_costs.items[n - first_run];
            double cost = paid + now[(run->end - row) * nodes + run->head];
            /* A light run that is needed goes early, which leaves slack before the next haul. */
            if (cost < least || (cost == least && best < 0 && paid > 0 && cost < INFINITY))
                least = cost, best = n;
        }
        if (best < 0) {
            row++;
        } else {
            APPEND(schedule->rosters[locomotive], best);
            row = own->runs[best].end, node = own->runs[best].head;
        }
    }
}

/* Gives the locomotive its best runs within `rows`, and returns their cost at the schedule's prices. If that
   is infinite it cannot keep to its bases and breaks. */
double find_runs(Schedule *schedule, int locomotive, Rows rows, bool marginals) {
    Ints *roster = &schedule->rosters[locomotive];
    Window window = window_of(schedule, locomotive, rows);
    count_runs(schedule, locomotive, window.first_run, window.stop_run, -1);
    int node = search_backwards(schedule, locomotive, window);
    double cost = schedule->to_go.items[node];
    if (cost < INFINITY) {
        if (marginals) fill_marginals(schedule, locomotive, window, rows, cost);
        COPY(schedule->old_runs, *roster);
        roster->count = window.first_run;
        follow(schedule, locomotive, window, node);
        int stop = roster->count;
        for (int n = window.stop_run; n < schedule->old_runs.count; n++)
            APPEND(*roster, schedule->old_runs.items[n]);
        window.stop_run = stop;
    }
    count_runs(schedule, locomotive, window.first_run, window.stop_run, 1);
    return cost;
}
