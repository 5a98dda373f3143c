/* Min-conflicts repair: whatever is in a conflict takes its cheapest path again, at prices that keep rising.
 */
#include "repair.h"

enum {
    APPROACH = 8
}; /* Rows before and after a rake's path in which locomotives may change theirs for it. */

void open_trial(Trial *trial, const Instance *instance, uint64_t seed) {
    *trial = (Trial){
        .random = seed,
        .old_routes = NEW(Route, instance->rake_count),
        .old_rosters = NEW(Ints, instance->locomotive_count),
        .route_saved = NEW(bool, instance->rake_count),
        .roster_saved = NEW(bool, instance->locomotive_count),
        .alone = NEW(double, instance->rake_count),
    };
    open_schedule(&trial->schedule, instance);
}

void close_trial(Trial *trial) {
    const Instance *instance = trial->schedule.instance;
    for (int rake = 0; rake < instance->rake_count; rake++) free_route(&trial->old_routes[rake]);
    for (int n = 0; n < instance->locomotive_count; n++) free(trial->old_rosters[n].items);
    void *owned[] = {
        trial->old_routes, trial->old_rosters,   trial->route_saved, trial->roster_saved,
        trial->alone,      trial->changed.items, trial->queue.items, trial->found.items,
    };
    for (size_t n = 0; n < sizeof owned / sizeof *owned; n++) free(owned[n]);
    close_schedule(&trial->schedule);
}

void begin_trial(Trial *trial) {
    EACH (int, rake, trial->changed) trial->route_saved[*rake] = false;
    memset(trial->roster_saved, 0, trial->schedule.instance->locomotive_count * sizeof(bool));
    trial->changed.count = 0;
    trial->old_cost = trial->schedule.cost;
}

void undo_trial(Trial *trial) {
    Schedule *schedule = &trial->schedule;
    EACH (int, rake, trial->changed) replace_route(schedule, *rake, &trial->old_routes[*rake]);
    for (int n = 0; n < schedule->instance->locomotive_count; n++)
        if (trial->roster_saved[n]) replace_roster(schedule, n, &trial->old_rosters[n]);
    schedule->cost = trial->old_cost;
}

/* Sets each dual to `share` of that in `duals`, or to zero if there are none. */
void start_prices(Trial *trial, const double *duals, double share) {
    int cells = trial->schedule.instance->resources * trial->schedule.instance->rows;
    if (duals)
        for (int cell = 0; cell < cells; cell++) trial->schedule.dual[cell] = share * duals[cell];
    else if (trial->priced) memset(trial->schedule.dual, 0, cells * sizeof(double));
    trial->priced = duals;
}

void shuffle(Trial *trial, Ints *list) {
    for (int n = list->count - 1; n > 0; n--) {
        int other = below(trial, n + 1), item = list->items[n];
        list->items[n] = list->items[other], list->items[other] = item;
    }
}

static Route *take_out(Trial *trial, int rake) {
    Route *route = &trial->schedule.routes[rake];
    if (!trial->route_saved[rake]) {
        trial->route_saved[rake] = true;
        copy_route(&trial->old_routes[rake], route);
        APPEND(trial->changed, rake);
    }
    count_route(&trial->schedule, route, -1);
    return route;
}

/* The rake takes nothing until it is rerouted. */
void lift(Trial *trial, int rake) {
    Route *route = take_out(trial, rake);
    route->cells.count = route->unmatched = 0;
    count_route(&trial->schedule, route, 1);
}

void reroute_locomotive(Trial *trial, int locomotive, Rows rows, bool marginals) {
    if (!trial->roster_saved[locomotive]) {
        trial->roster_saved[locomotive] = true;
        COPY(trial->old_rosters[locomotive], trial->schedule.rosters[locomotive]);
    }
    find_runs(&trial->schedule, locomotive, rows, marginals);
}

static bool serves(const Locomotive *locomotive, const Graph *graph) {
    for (int n = 0; n < graph->need_count; n++)
        if (locomotive->serves[graph->needs[n].resource]) return true;
    return false;
}

static int haul_cell(const Instance *instance, const Arc *arc) {
    bool hauled = arc->action->use_count && is_haul(instance, arc->action->uses->resource);
    return hauled ? arc->action->uses->resource * instance->rows + arc->start : -1;
}

/* The locomotive that has most reason to do the haul of `arc`, and those that follow it without a pause. */
static int choose_locomotive(const Schedule *schedule, const Arc *arc, const Arc *stop, int attached) {
    const Instance *instance = schedule->instance;
    size_t cells = (size_t)instance->resources * instance->rows;
    double least = INFINITY;
    int best = -1;
    for (int n = 0; n < instance->locomotive_count; n++) {
        double cost = n == attached ? -4 * instance->light_run_cost - 1 : 0;
        for (const Arc *next = arc; next < stop && haul_cell(instance, next) >= 0; next++) {
            bool able = instance->locomotives[n].serves[next->action->uses->resource];
            double marginal = able ? schedule->marginal[n * cells + haul_cell(instance, next)] : INFINITY;
            cost += next == arc ? marginal : MIN(marginal, schedule->penalty);
        }
        if (cost < least) least = cost, best = n;
    }
    return best;
}

static bool lacks_locomotive(const Schedule *schedule, int locomotive, Rows rows) {
    const Instance *instance = schedule->instance;
    for (int resource = 0; resource < instance->resources; resource++)
        for (int row = rows.first; row < rows.stop && instance->locomotives[locomotive].serves[resource];
             row++)
            if (schedule->room[resource * instance->rows + row] < 0) return true;
    return false;
}

/* Sends locomotives to the hauls of a new path. Others then take over what those have had to drop. */
static void cover(Trial *trial, const Path *path) {
    Schedule *schedule = &trial->schedule;
    const Instance *instance = schedule->instance;
    Rows rows = {instance->rows, 0};
    int attached = -1;
    EACH (Arc, arc, *path) {
        int cell = haul_cell(instance, arc);
        attached = cell < 0 ? -1 : choose_locomotive(schedule, arc, path->items + path->count, attached);
        if (cell < 0) continue;
        schedule->hauled_by[cell] = attached;
        rows = (Rows){MIN(rows.first, arc->start), arc->start + arc->action->steps};
    }
    if (!rows.stop) return;
    rows = (Rows){MAX(0, rows.first - APPROACH), MIN(instance->rows - 2, rows.stop + APPROACH)};
    for (int n = 0; n < instance->locomotive_count; n++) {
        bool wanted = false;
        EACH (Arc, arc, *path) {
            int cell = haul_cell(instance, arc);
            wanted |= cell >= 0 && schedule->hauled_by[cell] == n && schedule->room[cell] < 0;
        }
        if (wanted) reroute_locomotive(trial, n, rows, false);
    }
    EACH (Arc, arc, *path)
        if (haul_cell(instance, arc) >= 0) schedule->hauled_by[haul_cell(instance, arc)] = -1;
    for (int n = 0; n < instance->locomotive_count && instance->locomotive_count > 1 && schedule->excess; n++)
        if (lacks_locomotive(schedule, n, rows)) reroute_locomotive(trial, n, rows, false);
}

static void reroute_part(Trial *trial, int rake, int part, double unmatched) {
    Schedule *schedule = &trial->schedule;
    const Instance *instance = schedule->instance;
    const Rake *own = &instance->rakes[rake];
    Route *route = take_out(trial, rake);
    double likely =
        2 * trial->alone[rake] + MIN(route->cost + 4 * schedule->penalty, 50 * instance->late_cost);
    route->cells.count = route->unmatched = 0;
    if (part != WHOLE && route->apart) settle_route(schedule, route, part);
    count_route(schedule, route, 1);

    /* A whole rake's path shows the first half to leave it which actions have been joint. */
    const Path *sibling = part == WHOLE ? NULL : &route->paths[route->apart ? !part : 0];
    int stop = over_by(schedule, rake, likely), reached = 0;
    if (sibling)
        EACH (Arc, arc, *sibling) stop = MAX(stop, arc->start + arc->action->steps);
    double cost = INFINITY;
    while (stop > reached) {
        Rows rows = {MAX(0, own->earliest - APPROACH), MIN(instance->rows - 2, stop + APPROACH)};
        for (int n = 0, first = below(trial, instance->locomotive_count); n < instance->locomotive_count;
             n++) {
            int locomotive = (first + n) % instance->locomotive_count;
            if (serves(&instance->locomotives[locomotive], &own->graphs[part]))
                reroute_locomotive(trial, locomotive, rows, true);
        }
        cost = find_path(schedule, rake, part, reached = stop, sibling, unmatched, &trial->found);
        stop = MIN(over_by(schedule, rake, cost), 2 * stop - own->earliest);
    }

    count_route(schedule, route, -1);
    if (cost < INFINITY) {
        if (part != WHOLE && !route->apart) route->paths[!part].count = 0;
        route->apart = part != WHOLE;
        COPY(route->paths[part == REAR], trial->found);
    }
    settle_route(schedule, route, -1);
    count_route(schedule, route, 1);
    if (cost < INFINITY) cover(trial, &trial->found);
}

/* With the halves `apart`, one leads and the other must then take the same joint actions if it can. */
void reroute(Trial *trial, int rake, bool apart) {
    Schedule *schedule = &trial->schedule;
    const Graph *graphs = schedule->instance->rakes[rake].graphs;
    if (graphs[WHOLE].edges && !(apart && graphs[FRONT].edges)) {
        reroute_part(trial, rake, WHOLE, 0);
        return;
    }
    int leader = below(trial, 2);
    double binding = 100 * schedule->penalty + schedule->instance->most_cost;
    reroute_part(trial, rake, leader, schedule->penalty * log_uniform(trial, 0.01, 1));
    reroute_part(trial, rake, !leader, binding);
    if (schedule->routes[rake].unmatched) reroute_part(trial, rake, leader, binding);
}

static void raise_dual(Trial *trial, int cell) {
    trial->priced = true;
    trial->schedule.dual[cell] += 0.3 * trial->schedule.penalty;
}

static bool rake_in_conflict(Trial *trial, int rake, bool raising) {
    const Route *route = &trial->schedule.routes[rake];
    bool found = route->unmatched;
    EACH (int, cell, route->cells) {
        if (trial->schedule.room[*cell] >= 0) continue;
        if (!raising) return true;
        raise_dual(trial, *cell);
        found = true;
    }
    return found;
}

static void clear_links(Trial *trial) {
    Schedule *schedule = &trial->schedule;
    const Instance *instance = schedule->instance;
    for (int n = 0, first = below(trial, instance->locomotive_count); n < instance->locomotive_count; n++) {
        int locomotive = (first + n) % instance->locomotive_count;
        Rows rows = {instance->rows, 0};
        EACH (int, number, schedule->rosters[locomotive]) {
            const Run *run = &instance->locomotives[locomotive].runs[*number];
            for (int row = run->on_link; row < run->end; row++) {
                if (schedule->room[run->link * instance->rows + row] >= 0) continue;
                raise_dual(trial, run->link * instance->rows + row);
                rows = (Rows){MIN(rows.first, row - 2 * APPROACH), row + 2 * APPROACH};
            }
        }
        if (rows.stop) reroute_locomotive(trial, locomotive, rows, false);
    }
}

/* Returns whether no conflict is left. It gives up after `rounds`, or once the cost is over `ceiling`.

   The penalty rises by `growth` a round. If `splitting`, a rake that is delayed tries its halves. */
bool repair(Trial *trial, double growth, bool splitting, int rounds, double ceiling) {
    Schedule *schedule = &trial->schedule;
    const Instance *instance = schedule->instance;
    for (; schedule->excess && rounds && schedule->cost <= ceiling; rounds--) {
        schedule->penalty = MIN(growth * schedule->penalty, instance->most_cost);
        clear_links(trial);
        trial->queue.count = 0;
        for (int rake = 0; rake < instance->rake_count; rake++) {
            if (rake_in_conflict(trial, rake, true)) APPEND(trial->queue, rake);
            schedule->effort += schedule->routes[rake].cells.count;
        }
        shuffle(trial, &trial->queue);
        EACH (int, rake, trial->queue) {
            if (!rake_in_conflict(trial, *rake, false)) continue;
            const Route *route = &schedule->routes[*rake];
            bool apart = route->apart && uniform(trial) < 0.8;
            double before = route->cost;
            reroute(trial, *rake, apart);
            if (!apart && route->cost > before + instance->late_cost / 2 && splitting)
                reroute(trial, *rake, true);
        }
    }
    return !schedule->excess;
}
