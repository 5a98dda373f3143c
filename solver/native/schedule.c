/* Keeps count of what a schedule's paths take and cost. */
#include "schedule.h"

void open_schedule(Schedule *schedule, const Instance *instance) {
    size_t cells = (size_t)instance->resources * instance->rows;
    *schedule = (Schedule){
        .instance = instance,
        .routes = NEW(Route, instance->rake_count),
        .rosters = NEW(Ints, instance->locomotive_count),
        .estimates = checked(calloc(instance->rake_count + 1, sizeof(Estimates[3]))),
        .room = NEW(int, cells),
        .dual = NEW(double, cells),
        .prices = NEW(double, USE_KINDS *cells),
        .marginal = NEW(double, instance->locomotive_count *cells),
        .hauled_by = NEW(int, cells),
        .sibling_joint = NEW(int64_t, instance->rows),
        .sibling_origin = NEW(int, instance->rows),
        .sibling_holds = NEW(uint8_t, cells),
    };
    for (size_t cell = 0; cell < cells; cell++) {
        schedule->room[cell] = is_haul(instance, cell / instance->rows) ? 0 : instance->open[cell];
        schedule->hauled_by[cell] = -1;
    }
}

void close_schedule(Schedule *schedule) {
    for (int rake = 0; rake < schedule->instance->rake_count; rake++) {
        free_route(&schedule->routes[rake]);
        for (int part = FRONT; part <= WHOLE; part++) free(schedule->estimates[rake][part].least_to_go);
    }
    for (int n = 0; n < schedule->instance->locomotive_count; n++) free(schedule->rosters[n].items);
    void *owned[] = {
        schedule->routes,          schedule->rosters,        schedule->room,         schedule->dual,
        schedule->prices,          schedule->marginal,       schedule->hauled_by,    schedule->sibling_joint,
        schedule->sibling_origin,  schedule->sibling_holds,  schedule->labels.items, schedule->to_go.items,
        schedule->run_costs.items, schedule->old_runs.items, schedule->so_far.items, schedule->estimates,
    };
    for (size_t n = 0; n < sizeof owned / sizeof *owned; n++) free(owned[n]);
}

void copy_route(Route *to, const Route *from) {
    COPY(to->paths[FRONT], from->paths[FRONT]);
    COPY(to->paths[REAR], from->paths[REAR]);
    COPY(to->cells, from->cells);
    to->apart = from->apart, to->cost = from->cost, to->unmatched = from->unmatched;
}

void free_route(Route *route) {
    free(route->paths[FRONT].items), free(route->paths[REAR].items), free(route->cells.items);
}

static void add_arc(Schedule *schedule, Route *route, Arc arc) {
    const Instance *instance = schedule->instance;
    const Action *action = arc.action;
    /* Every run is charged as a light one, so a move takes that charge back. */
    route->cost += action_cost(action, arc.start) - (action->flags & MOVE ? instance->light_run_cost : 0);
    for (const Use *use = action->uses; use < action->uses + action->use_count; use++) {
        int row = arc.start + use->offset, cell = use->resource * instance->rows + row;
        if (!instance->open[cell]) continue;
        if (use->kind & SHARED && route->apart) {
            if (schedule->sibling_holds[cell]) continue;
            schedule->sibling_holds[cell] = true;
        }
        for (int n = instance->first_limit[use->resource]; n < instance->first_limit[use->resource + 1]; n++)
            for (int unit = 0; unit < instance->limits[n].amount; unit++)
                APPEND(route->cells, instance->limits[n].resource * instance->rows + row);
    }
}

/* Works out the cells and the cost from the paths. If one half is `lifted_half`, only from what the other
   does alone. */
void settle_route(Schedule *schedule, Route *route, int lifted_half) {
    int64_t *joint = schedule->sibling_joint;
    route->cells.count = 0, route->cost = 0, route->unmatched = 0;
    for (int half = FRONT; half <= route->apart; half++) {
        if (half == lifted_half) continue;
        EACH (Arc, arc, route->paths[half]) {
            if (route->apart && arc->action->flags & JOINT) {
                if (lifted_half >= 0) continue;
                if (half == REAR && joint[arc->start] == arc->action->identity) {
                    route->unmatched--;
                    continue;
                }
                if (half == FRONT) joint[arc->start] = arc->action->identity;
                route->unmatched++;
            }
            add_arc(schedule, route, *arc);
        }
    }
    EACH (Arc, arc, route->paths[FRONT]) joint[arc->start] = 0;
    EACH (int, cell, route->cells) schedule->sibling_holds[*cell] = false;
}

static inline void take(Schedule *schedule, int cell, int amount) {
    int before = schedule->room[cell], after = before - amount;
    schedule->room[cell] = after;
    schedule->excess += MIN(before, 0) - MIN(after, 0);
}

/* Puts the route in with a `sign` of 1, and takes it out with -1. */
void count_route(Schedule *schedule, const Route *route, int sign) {
    EACH (int, cell, route->cells) take(schedule, *cell, sign);
    schedule->cost += sign * route->cost;
    schedule->excess += sign * route->unmatched;
}

/* Likewise, some of the runs in a roster. */
void count_runs(Schedule *schedule, int locomotive, int first, int stop, int sign) {
    int rows = schedule->instance->rows;
    for (int n = first; n < stop; n++) {
        const Run *run =
            &schedule->instance->locomotives[locomotive].runs[schedule->rosters[locomotive].items[n]];
        schedule->cost += sign * run->cost;
        if (run->haul >= 0) take(schedule, run->haul * rows + run->start, -sign);
        for (int row = run->on_link; row < run->end; row++) take(schedule, run->link * rows + row, sign);
    }
}

void replace_route(Schedule *schedule, int rake, const Route *route) {
    count_route(schedule, &schedule->routes[rake], -1);
    copy_route(&schedule->routes[rake], route);
    count_route(schedule, route, 1);
}

void replace_roster(Schedule *schedule, int locomotive, const Ints *roster) {
    count_runs(schedule, locomotive, 0, schedule->rosters[locomotive].count, -1);
    COPY(schedule->rosters[locomotive], *roster);
    count_runs(schedule, locomotive, 0, roster->count, 1);
}
