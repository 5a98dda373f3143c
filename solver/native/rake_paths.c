/* The cheapest path of one rake, or of one half, while the rest of the schedule stays as it is. */
#include "schedule.h"

/* The row by which every path under `cost` is over. */
int over_by(const Schedule *schedule, int rake, double cost) {
    const Rake *own = &schedule->instance->rakes[rake];
    int low = own->earliest + 1, high = schedule->instance->rows - 1;
    while (low < high) {
        int middle = (low + high) / 2;
        if (own->least_if_unfinished[middle] < cost) low = middle + 1;
        else high = middle;
    }
    return high;
}

static void price_haul(Schedule *schedule, int resource, Rows rows, double *prices) {
    const Instance *instance = schedule->instance;
    size_t cells = (size_t)instance->resources * instance->rows, base = (size_t)resource * instance->rows;
    for (int row = rows.first; row < rows.stop; row++) prices[row] = schedule->relaxed ? 0 : INFINITY;
    for (int n = 0; n < instance->locomotive_count && !schedule->relaxed; n++) {
        if (!instance->locomotives[n].serves[resource]) continue;
        const double *marginal = schedule->marginal + n * cells + base;
        for (int row = rows.first; row < rows.stop; row++) prices[row] = MIN(prices[row], marginal[row]);
    }
    double refund = instance->kinds[resource] == HAUL ? instance->light_run_cost : 0;
    for (int row = rows.first; row < rows.stop; row++) prices[row] += schedule->dual[base + row] - refund;
}

static void price_limits(Schedule *schedule, int resource, Rows rows, double *prices) {
    const Instance *instance = schedule->instance;
    for (int row = rows.first; row < rows.stop; row++) prices[row] = 0;
    for (int n = instance->first_limit[resource]; n < instance->first_limit[resource + 1]; n++) {
        Limit limit = instance->limits[n];
        const double *dual = schedule->dual + limit.resource * instance->rows, penalty = schedule->penalty;
        const int *room = schedule->room + limit.resource * instance->rows;
        for (int row = rows.first; row < rows.stop; row++)
            prices[row] += limit.amount * dual[row] + (room[row] < limit.amount ? penalty : 0);
    }
}

static void price_needs(Schedule *schedule, const Graph *graph, Rows rows) {
    const Instance *instance = schedule->instance;
    Rows inside = {MAX(rows.first, 1), MIN(rows.stop, instance->rows - 2)};
    for (const Use *need = graph->needs; need < graph->needs + graph->need_count; need++) {
        double *prices =
            schedule->prices + (size_t)(need->resource * USE_KINDS + need->kind) * instance->rows;
        int base = need->resource * instance->rows;
        if (is_haul(instance, need->resource)) price_haul(schedule, need->resource, inside, prices);
        else price_limits(schedule, need->resource, inside, prices);
        double closed = need->kind & SINCE_START ? 0 : INFINITY;
        for (int row = inside.first; row < inside.stop; row++)
            prices[row] = instance->open[base + row] ? prices[row] : closed;
        for (int row = inside.first; row < inside.stop && need->kind & SHARED && graph->share < 1; row++)
            prices[row] = schedule->sibling_holds[base + row]
                              ? 0
                              : prices[row] * (schedule->relaxed ? graph->share : 1);
    }
    schedule->effort += 2 * graph->need_count * (rows.stop - rows.first);
}

static void mark_sibling(Schedule *schedule, const Path *sibling, bool present, bool own_actions) {
    const Instance *instance = schedule->instance;
    EACH (Arc, arc, *sibling) {
        const Action *action = arc->action;
        if (action->flags & JOINT) {
            schedule->sibling_joint[arc->start] = present ? action->identity : 0;
        } else if (own_actions) {
            schedule->sibling_origin[arc->start] = present ? action->origin + 1 : 0;
            for (const Use *use = action->uses; use < action->uses + action->use_count; use++) {
                int cell = use->resource * instance->rows + arc->start + use->offset;
                if (use->kind & SHARED) schedule->sibling_holds[cell] = present && instance->open[cell];
            }
        }
    }
}

/* Shared tracks have been priced at the half's share already. */
static double shared_price(const Action *action, const double *prices, int rows, double share) {
    double paid = 0;
    for (const Use *use = action->uses; use < action->uses + action->use_count; use++)
        paid += (use->kind & SHARED ? 1 : share) *
                prices[(use->resource * USE_KINDS + use->kind) * rows + use->offset];
    return paid;
}

static void trace(const Schedule *schedule, const Graph *graph, int first, int end, Path *path) {
    path->count = 0;
    for (int row = end, state = graph->sink; row > first;) {
        const Edge *edge = schedule->labels.items[(row - first) * graph->states + state].edge;
        row -= edge->action->steps, state = edge->tail;
        if (!(edge->action->flags & IDLE)) APPEND(*path, (Arc){edge->action, row});
    }
    for (int low = 0, high = path->count - 1; low < high; low++, high--) {
        Arc arc = path->items[low];
        path->items[low] = path->items[high], path->items[high] = arc;
    }
}

/* Returns its cost at the schedule's prices, or infinity if there is none that is over by row `stop`.

   A half pays its share of a joint action, and `unmatched` for each that only one of it and `sibling` takes.
 */
double find_path(Schedule *schedule, int rake, int part, int stop, const Path *sibling, double unmatched,
                 Path *path) {
    const Instance *instance = schedule->instance;
    const Graph *graph = &instance->rakes[rake].graphs[part];
    int first = instance->rakes[rake].earliest, states = graph->states, rows = instance->rows, end = first;
    if (sibling) mark_sibling(schedule, sibling, true, schedule->routes[rake].apart);
    price_needs(schedule, graph, (Rows){first, stop});

    int size = (stop - first + 1) * states;
    RESERVE(schedule->labels, size);
    Label *labels = schedule->labels.items;
    for (int n = 0; n < size; n++) labels[n].cost = INFINITY;
    labels[graph->source].cost = 0;
    int64_t effort = size;
    bool branched = schedule->branched;
    for (int row = first; row < stop; row++) {
        Label *now = labels + (row - first) * states;
        const double *prices = schedule->prices + row;
        for (int state = 0; state < states; state++) {
            double so_far = now[state].cost;
            if (so_far == INFINITY || state == graph->sink) continue;
            const Edge *edge = graph->edges + graph->first_edge[state],
                       *last = graph->edges + graph->first_edge[state + 1];
            for (effort += 3 * (last - edge); edge < last; edge++) {
                const Action *action = edge->action;
                if (row < action->first[branched] || row >= action->stop[branched] ||
                    row + action->steps > stop)
                    continue;
                double paid = 0;
                for (const Use *use = action->uses; use < action->uses + action->use_count && paid < INFINITY;
                     use++)
                    paid += prices[(use->resource * USE_KINDS + use->kind) * rows + use->offset];
                if (paid == INFINITY) continue;
                double cost = action_cost(action, row);
                if (part != WHOLE && action->flags & JOINT) {
                    cost = graph->share * cost +
                           (schedule->sibling_joint[row] == action->identity ? -unmatched : unmatched);
                    if (!sibling) paid = shared_price(action, prices, rows, graph->share);
                } else if (action->origin >= 0 && schedule->sibling_origin[row] == action->origin + 1) {
                    continue;
                }
                cost += paid;
                Label *next = now + action->steps * states + edge->head;
                if (so_far + cost < next->cost) *next = (Label){so_far + cost, edge};
            }
        }
    }
    schedule->effort += effort;
    if (sibling) mark_sibling(schedule, sibling, false, schedule->routes[rake].apart);

    const Label *sinks = labels + graph->sink;
    for (int row = first + 1; row <= stop; row++)
        if (sinks[(row - first) * states].cost < sinks[(end - first) * states].cost) end = row;
    double cost = sinks[(end - first) * states].cost;
    if (cost < INFINITY) trace(schedule, graph, first, end, path);
    return cost;
}

/* Over the whole horizon. It looks only as far ahead as it must, starting from a `likely` cost. */
double cheapest_whole(Schedule *schedule, int rake, double likely, Path *path) {
    int earliest = schedule->instance->rakes[rake].earliest;
    int stop = MIN(MAX(earliest + 48, over_by(schedule, rake, likely)), schedule->instance->rows - 1);
    while (true) {
        double cost = find_path(schedule, rake, WHOLE, stop, NULL, 0, path);
        if (over_by(schedule, rake, cost) <= stop) return cost;
        stop = MIN(over_by(schedule, rake, cost), 2 * stop - earliest);
    }
}
