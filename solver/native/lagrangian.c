/* The Lagrangian relaxation of all limits, maximised with the volume algorithm (Barahona and Anbil, 2000). */
#include "schedule.h"

typedef struct {
    int64_t iteration, rake, part, identity, start;
} Sample;

typedef struct {
    Schedule schedule;
    double *centre;    /* The best duals so far. Python owns these, and the next two. */
    double *direction; /* The moving average of `excess`. */
    double *priced;    /* By rake, its cost at the duals last tried. */
    double *excess;    /* Over each limit, at those duals: a subgradient. */
    double value, step, weight;
    int failures, iteration;
    LIST(Sample) samples; /* The milestones of the paths in the last call of `ascend`. */
} Ascent;

/* After the relaxation has changed. The duals stay. */
EXPORT void restart_ascent(Ascent *ascent) {
    ascent->value = -INFINITY, ascent->step = 0.15, ascent->weight = 0.12, ascent->failures = 0;
}

EXPORT Ascent *open_ascent(const Instance *instance, double *centre, double *direction, double *priced) {
    Ascent *ascent = NEW(Ascent, 1);
    open_schedule(&ascent->schedule, instance);
    ascent->schedule.relaxed = ascent->schedule.branched = true;
    ascent->centre = centre, ascent->direction = direction, ascent->priced = priced;
    ascent->excess = NEW(double, instance->resources * instance->rows);
    restart_ascent(ascent);
    return ascent;
}

EXPORT void close_ascent(Ascent *ascent) {
    close_schedule(&ascent->schedule);
    free(ascent->excess), free(ascent->samples.items), free(ascent);
}

/* What the locomotives' cheapest days cost at the duals, less the duals of all that is open. */
static double shared_part(Schedule *schedule) {
    const Instance *instance = schedule->instance;
    double value = 0;
    for (int n = 0; n < instance->locomotive_count; n++)
        value += find_runs(schedule, n, whole_horizon(instance), false);
    for (int resource = 0; resource < instance->resources; resource++) {
        if (is_haul(instance, resource)) continue;
        for (int cell = resource * instance->rows; cell < (resource + 1) * instance->rows; cell++)
            value -= schedule->dual[cell] * instance->open[cell];
    }
    return value;
}

static void add_path(Ascent *ascent, int rake, int part, const Path *path) {
    const Instance *instance = ascent->schedule.instance;
    double share = instance->rakes[rake].graphs[part].share;
    EACH (Arc, arc, *path) {
        if (arc->action->flags & MILESTONE)
            APPEND(ascent->samples,
                   (Sample){ascent->iteration, rake, part, arc->action->identity, arc->start});
        for (const Use *use = arc->action->uses; use < arc->action->uses + arc->action->use_count; use++) {
            int row = arc->start + use->offset;
            double taken = arc->action->flags & JOINT || use->kind & SHARED ? share : 1;
            if (!instance->open[use->resource * instance->rows + row]) continue;
            for (int n = instance->first_limit[use->resource]; n < instance->first_limit[use->resource + 1];
                 n++)
                ascent->excess[instance->limits[n].resource * instance->rows + row] +=
                    taken * instance->limits[n].amount;
        }
    }
}

/* The halves of the rakes that are `apart` go each its own way, paying its share of what they do together. */
static double evaluate(Ascent *ascent, const uint8_t *apart) {
    Schedule *schedule = &ascent->schedule;
    const Instance *instance = schedule->instance;
    double value = shared_part(schedule);
    for (int cell = 0; cell < instance->resources * instance->rows; cell++)
        ascent->excess[cell] = -schedule->room[cell];
    for (int rake = 0; rake < instance->rake_count; rake++) {
        Path *path = schedule->routes[rake].paths;
        double cost = 0;
        for (int part = apart[rake] ? FRONT : WHOLE; part <= (apart[rake] ? REAR : WHOLE); part++) {
            cost += part == WHOLE ? cheapest_whole(schedule, rake, ascent->priced[rake], path)
                                  : find_path(schedule, rake, part, instance->rows - 1, NULL, 0, path);
            add_path(ascent, rake, part, path);
        }
        value += ascent->priced[rake] = cost;
    }
    schedule->effort += 4 * instance->resources * instance->rows;
    return value;
}

/* Duals range from the cost of a light run to that of a missed train, so each moves in proportion to its
 * size. */
static inline double scale(const Ascent *ascent, int cell) {
    bool moves = ascent->centre[cell] > 0 || ascent->direction[cell] > 0;
    return moves ? ascent->centre[cell] / 2 + ascent->schedule.instance->move_cost : 0;
}

static void iterate(Ascent *ascent, double ceiling, const uint8_t *apart) {
    Schedule *schedule = &ascent->schedule;
    int cells = schedule->instance->resources * schedule->instance->rows;
    double *direction = ascent->direction, norm = 0, length = 0, agreement = 0, most = 0;
    for (int cell = 0; cell < cells; cell++) norm += scale(ascent, cell) * direction[cell] * direction[cell];
    if (norm && ascent->value > -INFINITY) {
        double size = fabs(ascent->value) + schedule->instance->move_cost;
        length = ascent->step * MAX(1e-3 * size, MIN(ceiling - ascent->value, size)) / norm;
        /* Near the optimum the direction vanishes, and huge duals would lose the costs to rounding. */
        most = 1e3 * size;
    }
    for (int cell = 0; cell < cells; cell++) {
        double centre = ascent->centre[cell], dual = centre + length * scale(ascent, cell) * direction[cell];
        schedule->dual[cell] = MAX(0, MIN(dual, MAX(centre, most)));
    }
    double value = evaluate(ascent, apart), weight = norm ? ascent->weight : 1;
    for (int cell = 0; cell < cells; cell++) {
        agreement += scale(ascent, cell) * ascent->excess[cell] * direction[cell];
        direction[cell] += weight * (ascent->excess[cell] - direction[cell]);
    }
    if (value > ascent->value) {
        ascent->value = value, ascent->failures = 0;
        memcpy(ascent->centre, schedule->dual, cells * sizeof(double));
        if (agreement >= 0) ascent->step = MIN(2, 2 * ascent->step);
    } else if (++ascent->failures == 3) {
        ascent->failures = 0, ascent->step *= 0.66, ascent->weight = MAX(0.015, 0.85 * ascent->weight);
    }
}

/* Some iterations towards `ceiling`, the cost of a plan. Returns the effort that they took. */
EXPORT int64_t ascend(Ascent *ascent, int iterations, double ceiling, const uint8_t *apart) {
    ascent->schedule.effort = 0;
    ascent->samples.count = 0;
    for (ascent->iteration = 0; ascent->iteration < iterations && ascent->value < INFINITY;
         ascent->iteration++)
        iterate(ascent, ceiling, apart);
    return ascent->schedule.effort;
}

EXPORT double best_value(const Ascent *ascent) { return ascent->value; }

/* Returns how many there are, also if `samples` is NULL. */
EXPORT int read_samples(const Ascent *ascent, Sample *samples) {
    if (samples)
        EACH (Sample, sample, ascent->samples) *samples++ = *sample;
    return ascent->samples.count;
}

/* What the best duals add to the bound, besides the rakes' cheapest paths. */
EXPORT double shared_value(Ascent *ascent) {
    const Instance *instance = ascent->schedule.instance;
    memcpy(ascent->schedule.dual, ascent->centre, instance->resources * instance->rows * sizeof(double));
    return shared_part(&ascent->schedule);
}
