/* The Lagrangian relaxation of all limits, maximised with the volume algorithm (Barahona and Anbil, 2000). */
#include "schedule.h"
extern double K[32];

typedef struct {
    Schedule schedule;
    double *centre;    /* The best duals so far. */
    double *excess;    /* Over each limit, at the duals last tried: a subgradient. */
    double *direction; /* Its moving average. */
    double value, step, weight;
    int failures;
} Ascent;

/* After the relaxation has changed. The duals stay. */
EXPORT void restart_ascent(Ascent *ascent) {
    ascent->value = -INFINITY, ascent->step = K[20], ascent->weight = K[21];
}

EXPORT Ascent *open_ascent(const Instance *instance) {
    int cells = instance->resources * instance->rows;
    Ascent *ascent = NEW(Ascent, 1);
    open_schedule(&ascent->schedule, instance);
    ascent->schedule.relaxed = true;
    ascent->centre = NEW(double, cells), ascent->excess = NEW(double, cells), ascent->direction = NEW(double, cells);
    restart_ascent(ascent);
    return ascent;
}

EXPORT void close_ascent(Ascent *ascent) {
    close_schedule(&ascent->schedule);
    free(ascent->centre), free(ascent->excess), free(ascent->direction), free(ascent);
}

/* What the locomotives' cheapest days cost at the duals, less the duals of all that is open. */
static double shared_part(Schedule *schedule) {
    const Instance *instance = schedule->instance;
    double value = 0;
    for (int n = 0; n < instance->locomotive_count; n++) value += find_runs(schedule, n, whole_horizon(instance), false);
    for (int resource = 0; resource < instance->resources; resource++) {
        if (is_haul(instance, resource)) continue;
        for (int cell = resource * instance->rows; cell < (resource + 1) * instance->rows; cell++)
            value -= schedule->dual[cell] * instance->open[cell];
    }
    return value;
}

static void add_excess(Ascent *ascent, const Path *path, double share) {
    const Instance *instance = ascent->schedule.instance;
    EACH(Arc, arc, *path) {
        for (const Use *use = arc->action->uses; use < arc->action->uses + arc->action->use_count; use++) {
            int row = arc->start + use->offset;
            double taken = arc->action->flags & JOINT || use->kind & SHARED ? share : 1;
            if (!instance->open[use->resource * instance->rows + row]) continue;
            for (int n = instance->first_limit[use->resource]; n < instance->first_limit[use->resource + 1]; n++)
                ascent->excess[instance->limits[n].resource * instance->rows + row] += taken * instance->limits[n].amount;
        }
    }
}

/* The halves of the rakes that are `apart` go each its own way, paying its share of what they do together. */
static double evaluate(Ascent *ascent, const uint8_t *apart) {
    Schedule *schedule = &ascent->schedule;
    const Instance *instance = schedule->instance;
    double value = shared_part(schedule);
    for (int cell = 0; cell < instance->resources * instance->rows; cell++) ascent->excess[cell] = -schedule->room[cell];
    for (int rake = 0; rake < instance->rake_count; rake++) {
        Route *route = &schedule->routes[rake];
        if (apart[rake]) {
            for (int half = FRONT; half <= REAR; half++) {
                value += find_path(schedule, rake, half, instance->rows - 1, NULL, 0, route->paths);
                add_excess(ascent, route->paths, instance->rakes[rake].graphs[half].share);
            }
        } else {
            value += route->cost = cheapest_whole(schedule, rake, route->cost, route->paths);
            add_excess(ascent, route->paths, 1);
        }
    }
    schedule->effort += 4 * instance->resources * instance->rows;
    return value;
}

static void iterate(Ascent *ascent, double ceiling, const uint8_t *apart) {
    Schedule *schedule = &ascent->schedule;
    int cells = schedule->instance->resources * schedule->instance->rows;
    double *direction = ascent->direction, *centre = ascent->centre, norm = 0, length = 0, agreement = 0;
    bool first = ascent->value == -INFINITY;
    for (int cell = 0; cell < cells; cell++)
        if (centre[cell] > 0 || direction[cell] > 0) norm += direction[cell] * direction[cell];
    if (norm && !first) {
        double size = fabs(ascent->value) + schedule->instance->move_cost;
        length = ascent->step * MAX(1e-3 * size, MIN(ceiling - ascent->value, K[22] * size)) / norm;
    }
    for (int cell = 0; cell < cells; cell++) schedule->dual[cell] = MAX(0, centre[cell] + length * direction[cell]);
    double value = evaluate(ascent, apart), weight = first ? 1 : ascent->weight;
    for (int cell = 0; cell < cells; cell++) {
        if (centre[cell] > 0 || direction[cell] > 0) agreement += ascent->excess[cell] * direction[cell];
        direction[cell] += weight * (ascent->excess[cell] - direction[cell]);
    }
    if (value > ascent->value) {
        ascent->value = value, ascent->failures = 0;
        memcpy(centre, schedule->dual, cells * sizeof *centre);
        if (agreement >= 0) ascent->step = MIN(2, K[23] * ascent->step);
    } else if (++ascent->failures >= K[24]) {
        ascent->step *= 0.66, ascent->failures = 0;
        ascent->weight = MAX(K[26], ascent->weight * K[25]);
    }
}

/* Some iterations towards `ceiling`, the cost of a plan. Returns the effort that they took. */
EXPORT int64_t ascend(Ascent *ascent, int iterations, double ceiling, const uint8_t *apart) {
    ascent->schedule.effort = 0;
    while (iterations--) iterate(ascent, ceiling, apart);
    return ascent->schedule.effort;
}

EXPORT double best_value(const Ascent *ascent) { return ascent->value; }

/* Writes the best duals, and returns what they add to the bound besides the rakes' cheapest paths. */
EXPORT double read_duals(Ascent *ascent, double *duals) {
    size_t size = ascent->schedule.instance->resources * ascent->schedule.instance->rows * sizeof *duals;
    memcpy(duals, ascent->centre, size), memcpy(ascent->schedule.dual, duals, size);
    return shared_part(&ascent->schedule);
}
