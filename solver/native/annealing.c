/* Simulated annealing over schedules. A step takes some rakes out, puts them back, and repairs the conflicts.
 */
#include "repair.h"

/* The figures in this file and in `repair.c` did best over the benchmark's families. None is delicate. */
enum { MOST_LIFTED = 4, REPAIR_ROUNDS = 30 };

typedef struct {
    Route *routes;
    Ints *rosters;
    double cost;
} Copy;

typedef struct {
    Trial trial;
    Copy best;
    const double *duals; /* Of the Lagrangian relaxation, or NULL. */
    double bound;
    double temperature, cooling;
    int cycles, steps_left; /* It cools again and again, each time more slowly. */
    Ints chosen;
    double *distance;
} Search;

EXPORT Search *open_search(const Instance *instance, uint64_t seed) {
    Search *search = NEW(Search, 1);
    open_trial(&search->trial, instance, seed);
    search->best = (Copy){NEW(Route, instance->rake_count), NEW(Ints, instance->locomotive_count), INFINITY};
    search->distance = NEW(double, instance->rake_count);
    return search;
}

EXPORT void close_search(Search *search) {
    const Instance *instance = search->trial.schedule.instance;
    for (int rake = 0; rake < instance->rake_count; rake++) free_route(&search->best.routes[rake]);
    for (int n = 0; n < instance->locomotive_count; n++) free(search->best.rosters[n].items);
    free(search->best.routes), free(search->best.rosters), free(search->distance), free(search->chosen.items);
    close_trial(&search->trial);
    free(search);
}

static void keep_if_best(Search *search, Copy found) {
    const Instance *instance = search->trial.schedule.instance;
    if (found.cost + 1e-6 + 1e-9 * fabs(found.cost) >= search->best.cost) return;
    search->best.cost = found.cost;
    for (int rake = 0; rake < instance->rake_count; rake++)
        copy_route(&search->best.routes[rake], &found.routes[rake]);
    for (int n = 0; n < instance->locomotive_count; n++) COPY(search->best.rosters[n], found.rosters[n]);
}

static void keep_current(Search *search) {
    const Schedule *schedule = &search->trial.schedule;
    if (!schedule->excess) keep_if_best(search, (Copy){schedule->routes, schedule->rosters, schedule->cost});
}

static void return_to_best(Search *search) {
    Schedule *schedule = &search->trial.schedule;
    for (int rake = 0; rake < schedule->instance->rake_count; rake++)
        replace_route(schedule, rake, &search->best.routes[rake]);
    for (int n = 0; n < schedule->instance->locomotive_count; n++)
        replace_roster(schedule, n, &search->best.rosters[n]);
    schedule->cost = search->best.cost;
}

/* The rake takes its cheapest path that is free. Returns whether there is still no conflict. */
static bool polish(Trial *trial, int rake) {
    trial->schedule.penalty = trial->schedule.instance->most_cost;
    reroute(trial, rake, trial->schedule.routes[rake].apart);
    return !trial->schedule.excess;
}

static void price_alone(Trial *trial) {
    Schedule *schedule = &trial->schedule;
    schedule->relaxed = true;
    for (int rake = 0; rake < schedule->instance->rake_count; rake++)
        if (schedule->instance->rakes[rake].graphs[WHOLE].edges)
            trial->alone[rake] = cheapest_whole(schedule, rake, 0, &trial->found);
    schedule->relaxed = false;
}

/* Every rake takes its cheapest path, and the conflicts are repaired. Returns whether all were. */
static bool construct(Search *search) {
    Trial *trial = &search->trial;
    Schedule *schedule = &trial->schedule;
    const Instance *instance = schedule->instance;
    begin_trial(trial);
    for (int rake = 0; rake < instance->rake_count; rake++) {
        lift(trial, rake);
        if (trial->alone[rake] == INFINITY) return false;
    }
    schedule->penalty = instance->move_cost;
    for (int n = 0; n < instance->locomotive_count; n++)
        if (find_runs(schedule, n, whole_horizon(instance), false) == INFINITY) return false;
    start_prices(trial, search->duals, 1);
    for (int rake = 0; rake < instance->rake_count; rake++) reroute(trial, rake, false);
    double growth = search->duals ? 1.1 : 1.5;
    bool repaired = repair(trial, growth, false,
                           40 + log(instance->most_cost / instance->move_cost) / log(growth), INFINITY);
    start_prices(trial, NULL, 0);
    for (int rake = 0; rake < instance->rake_count && repaired; rake++) {
        begin_trial(trial);
        if (!polish(trial, rake) || schedule->cost > trial->old_cost) undo_trial(trial);
    }
    if (repaired) keep_current(search);
    return repaired;
}

/* Half of the time any rake, and otherwise one that the others make dear. */
static int pick_rake(Trial *trial) {
    const Schedule *schedule = &trial->schedule;
    int count = schedule->instance->rake_count, picked = below(trial, count);
    if (below(trial, 2)) return picked;
    double total = 0;
    for (int rake = 0; rake < count; rake++) {
        double weight = sqrt(fabs(schedule->routes[rake].cost - trial->alone[rake]));
        if (uniform(trial) * (total += weight) < weight) picked = rake;
    }
    return picked;
}

static bool is_missed(const Trial *trial, int rake) {
    const Schedule *schedule = &trial->schedule;
    return schedule->routes[rake].cost > 10 * schedule->instance->late_cost;
}

/* The cranes of a job, or the tracks that a move leads to. -1 for standing. */
static int target_of(const Arc *arc) {
    return arc->action->use_count > 1 ? arc->action->uses[arc->action->use_count - 1].resource : -1;
}

/* `centre`, and the rakes that work nearest in time to some of its work, above all at the same place. */
static void choose_related(Search *search, int centre, int count) {
    Trial *trial = &search->trial;
    Schedule *schedule = &trial->schedule;
    const Instance *instance = schedule->instance;
    int row = instance->rakes[centre].earliest, target = -1, seen = 0;
    EACH (Arc, arc, schedule->routes[centre].paths[0])
        if (target_of(arc) >= 0 && !below(trial, ++seen)) row = arc->start, target = target_of(arc);
    for (int rake = 0; rake < instance->rake_count; rake++) {
        double least = is_missed(trial, rake) ? 40 : 10 * instance->rows;
        EACH (Arc, arc, schedule->routes[rake].paths[0])
            if (target_of(arc) >= 0)
                least = MIN(least, (2 + abs(arc->start - row)) * (target_of(arc) == target ? 1 : 9));
        search->distance[rake] = rake == centre ? 0 : least * log_uniform(trial, 1, 4);
        schedule->effort += schedule->routes[rake].paths[0].count;
    }
    search->chosen.count = 0;
    while (search->chosen.count < MIN(count, instance->rake_count)) {
        int nearest = 0;
        for (int rake = 1; rake < instance->rake_count; rake++)
            if (search->distance[rake] < search->distance[nearest]) nearest = rake;
        search->distance[nearest] = INFINITY;
        APPEND(search->chosen, nearest);
    }
    shuffle(trial, &search->chosen);
}

/* Takes out what only the raised prices made a path do. Returns whether there is still no conflict. */
static bool polish_changed(Search *search, double ceiling) {
    Trial *trial = &search->trial;
    const Instance *instance = trial->schedule.instance;
    COPY(search->chosen, trial->changed);
    shuffle(trial, &search->chosen);
    EACH (int, rake, search->chosen)
        if (!polish(trial, *rake)) break;
    repair(trial, 1, false, 2, ceiling);
    start_prices(trial, NULL, 0);
    for (int n = 0; n < instance->locomotive_count && trial->schedule.cost <= ceiling + instance->move_cost;
         n++)
        if (trial->roster_saved[n]) reroute_locomotive(trial, n, whole_horizon(instance), false);
    return !trial->schedule.excess;
}

/* Halves are slow to follow, so they are tried often only where many rakes are apart or fare badly. */
static double chance_of_halves(const Trial *trial) {
    int rakes = trial->schedule.instance->rake_count, count = 0;
    for (int rake = 0; rake < rakes; rake++)
        count += trial->schedule.routes[rake].apart || is_missed(trial, rake);
    return 0.04 + 0.7 * count / rakes;
}

static void step(Search *search) {
    Trial *trial = &search->trial;
    Schedule *schedule = &trial->schedule;
    const Instance *instance = schedule->instance;
    double ceiling = schedule->cost - search->temperature * log(1 - uniform(trial));
    bool splitting = uniform(trial) < chance_of_halves(trial);
    int centre = pick_rake(trial);
    schedule->discount = uniform(trial);
    choose_related(search, centre, 1 + below(trial, MOST_LIFTED));

    begin_trial(trial);
    /* At a low penalty they push others aside, and at a high one they fit in. */
    schedule->penalty = log_uniform(trial, instance->move_cost / 2, 10 * instance->late_cost);
    if (below(trial, 2)) start_prices(trial, search->duals, (1 + uniform(trial)) / 2);
    EACH (int, rake, search->chosen) lift(trial, *rake);
    EACH (int, rake, search->chosen)
        reroute(trial, *rake,
                schedule->routes[*rake].apart ? uniform(trial) < 0.6 : splitting && *rake == centre);
    double hopeless = ceiling + instance->late_cost + 2 * search->temperature;
    bool repaired = repair(trial, log_uniform(trial, 1.1, 2.2), splitting, REPAIR_ROUNDS, hopeless);
    bool priced = trial->priced;
    start_prices(trial, NULL, 0);
    keep_current(search);
    if (repaired && priced && schedule->cost <= hopeless) repaired = polish_changed(search, ceiling);
    if (repaired && schedule->cost <= ceiling) keep_current(search);
    else undo_trial(trial);
}

/* It starts about as hot as the gap that falls to one rake. With few rakes, it often starts afresh. */
static void start_cycle(Search *search) {
    Trial *trial = &search->trial;
    int rakes = trial->schedule.instance->rake_count;
    bool afresh = search->cycles && uniform(trial) * (rakes + 1) < 1.5;
    if (!afresh || !construct(search)) return_to_best(search);
    double gap = MAX(search->best.cost - search->bound, 0.002 * fabs(search->best.cost));
    search->temperature = gap / rakes * log_uniform(trial, 0.3, 5);
    search->steps_left = 8 * rakes * pow(1.4, MIN(search->cycles, 12));
    search->cooling = pow(30, -1.0 / search->steps_left);
    search->cycles++;
}

/* With no `effort`, it only constructs a schedule. Returns the cost of the best so far, or infinity. */
EXPORT double anneal(Search *search, int64_t effort) {
    Schedule *schedule = &search->trial.schedule;
    if (!schedule->effort) price_alone(&search->trial);
    if (search->best.cost == INFINITY && !construct(search)) return INFINITY;
    for (effort += schedule->effort; schedule->effort < effort; search->steps_left--) {
        if (!search->steps_left) start_cycle(search);
        step(search);
        search->temperature *= search->cooling;
    }
    return search->best.cost;
}

/* `duals` must stay until they are replaced. If they are much better than the last, it starts afresh
   from them, unless it is only to `follow` the other search. */
EXPORT void guide(Search *search, const double *duals, double bound, int follow) {
    bool afresh = !follow && (!search->duals || bound - search->bound > (search->best.cost - bound) / 2);
    search->duals = duals, search->bound = bound;
    if (afresh && search->best.cost < INFINITY) construct(search), search->steps_left = search->cycles = 0;
}

EXPORT void share_best(Search *one, Search *other) {
    keep_if_best(one, other->best), keep_if_best(other, one->best);
}

/* Writes rows of a rake, an action's identity and its start, then of -1 and a run's number. Returns how many
   there are, also if `rows` is NULL. */
EXPORT int read_best(const Search *search, int64_t (*rows)[3]) {
    const Instance *instance = search->trial.schedule.instance;
    int count = 0;
    for (int rake = 0; rake < instance->rake_count; rake++) {
        const Route *route = &search->best.routes[rake];
        for (int half = FRONT; half <= route->apart; half++) {
            EACH (Arc, arc, route->paths[half]) {
                if (half == REAR && arc->action->flags & JOINT) continue;
                if (rows)
                    memcpy(rows[count], (int64_t[]){rake, arc->action->identity, arc->start}, sizeof *rows);
                count++;
            }
        }
    }
    for (int n = 0; n < instance->locomotive_count; n++) {
        EACH (int, run, search->best.rosters[n]) {
            if (rows)
                memcpy(rows[count], (int64_t[]){-1, instance->locomotives[n].runs[*run].number, 0},
                       sizeof *rows);
            count++;
        }
    }
    return count;
}
