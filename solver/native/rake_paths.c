/* The cheapest path of one rake, or of one half, while the rest of the schedule stays as it is. */
#include "schedule.h"

enum { MOST_ESTIMATED_ROWS = 700 }; /* Beyond this, the estimates would take too much memory. */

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
    for (int row = rows.first; row < rows.stop && schedule->discount; row++)
        prices[row] -= schedule->discount * MIN(prices[row], 8 * instance->light_run_cost);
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

static double *least_to_go(const Instance *instance, const Graph *graph, int first) {
    int states = graph->states, last = instance->rows - 1;
    double *least = NEW(double, (last - first + 1) * states);
    for (int row = last; row >= first; row--) {
        double *now = least + (row - first) * states;
        for (int state = 0; state < states; state++) now[state] = state == graph->sink ? 0 : INFINITY;
        for (const Edge *edge = graph->edges; edge < graph->edges + graph->first_edge[states]; edge++) {
            const Action *action = edge->action;
            if (row < action->first[0] || row >= action->stop[0] || row + action->steps > last) continue;
            double cost = action_cost(action, row) * (action->flags & JOINT ? graph->share : 1);
            cost -= action->flags & MOVE ? instance->light_run_cost : 0;
            now[edge->tail] = MIN(now[edge->tail], cost + now[action->steps * states + edge->head]);
        }
    }
    return least;
}

/* One pass over the rows, at prices that have been worked out. */
typedef struct {
    const Graph *graph;
    Rows rows;
    bool half, beside_sibling;
    double unmatched;
    const double *least_to_go; /* With it, what cannot end under `ceiling` is passed over. */
    double ceiling;
} Sweep;

static inline double priced(const Schedule *schedule, const Sweep *sweep, const Action *action, int row) {
    int rows = schedule->instance->rows;
    const double *prices = schedule->prices + row;
    double paid = 0, share = sweep->graph->share;
    for (const Use *use = action->uses; use < action->uses + action->use_count; use++)
        if ((paid += prices[(use->resource * USE_KINDS + use->kind) * rows + use->offset]) == INFINITY)
            return paid;
    if (!sweep->half) return paid + action_cost(action, row);
    if (!(action->flags & JOINT)) {
        bool start_together = action->origin >= 0 && schedule->sibling_origin[row] == action->origin + 1;
        return start_together ? INFINITY : paid + action_cost(action, row);
    }
    if (!sweep->beside_sibling)
        return shared_price(action, prices, rows, share) + share * action_cost(action, row);
    bool matched = schedule->sibling_joint[row] == action->identity;
    return paid + share * action_cost(action, row) + (matched ? -sweep->unmatched : sweep->unmatched);
}

/* Labels every state in every row, and returns the row in which the sink is cheapest. */
static int label(Schedule *schedule, const Sweep *sweep) {
    const Graph *graph = sweep->graph;
    int first = sweep->rows.first, stop = sweep->rows.stop, states = graph->states, end = first;
    int size = (stop - first + 1) * states, branched = schedule->branched;
    RESERVE(schedule->labels, size);
    Label *labels = schedule->labels.items;
    for (int n = 0; n < size; n++) labels[n].cost = INFINITY;
    labels[graph->source].cost = 0;
    int64_t effort = size;
    for (int row = first; row < stop; row++) {
        Label *now = labels + (row - first) * states;
        for (int state = 0; state < states; state++) {
            double so_far = now[state].cost;
            if (so_far == INFINITY || state == graph->sink) continue;
            if (sweep->least_to_go && so_far + sweep->least_to_go[now - labels + state] > sweep->ceiling)
                continue;
            effort += 4 * (graph->first_edge[state + 1] - graph->first_edge[state]);
            for (int n = graph->first_edge[state]; n < graph->first_edge[state + 1]; n++) {
                const Edge *edge = &graph->edges[n];
                const Action *action = edge->action;
                if (row < action->first[branched] || row >= action->stop[branched] ||
                    row + action->steps > stop)
                    continue;
                double cost = so_far + priced(schedule, sweep, action, row);
                Label *next = now + action->steps * states + edge->head;
                if (cost < next->cost) *next = (Label){cost, edge};
            }
        }
    }
    schedule->effort += effort;
    const Label *sinks = labels + graph->sink;
    for (int row = first + 1; row <= stop; row++)
        if (sinks[(row - first) * states].cost < sinks[(end - first) * states].cost) end = row;
    return end;
}

/* Returns its cost at the schedule's prices, or infinity if there is none that is over by row `stop`.

   A half pays its share of a joint action, and `unmatched` for each that only it or only `sibling` takes. */
double find_path(Schedule *schedule, int rake, int part, int stop, const Path *sibling, double unmatched,
                 Path *path) {
    const Instance *instance = schedule->instance;
    const Graph *graph = &instance->rakes[rake].graphs[part];
    Estimates *known = &schedule->estimates[rake][part];
    int first = instance->rakes[rake].earliest, end;
    Sweep sweep = {graph, {first, stop}, part != WHOLE, sibling, unmatched, NULL, INFINITY};
    if (sibling) mark_sibling(schedule, sibling, true, schedule->routes[rake].apart);
    price_needs(schedule, graph, sweep.rows);
    if (!sibling && instance->rows - first <= MOST_ESTIMATED_ROWS) {
        if (!known->least_to_go) known->least_to_go = least_to_go(instance, graph, first);
        /* It will most likely cost about what it did the last time. */
        double least = known->least_to_go[graph->source];
        sweep.least_to_go = known->least_to_go;
        sweep.ceiling = least + 1.3 * MAX(0, known->last_cost - least) + 2 * instance->move_cost;
    }
    double cost;
    while (true) {
        end = label(schedule, &sweep);
        cost = schedule->labels.items[(end - first) * graph->states + graph->sink].cost;
        if (!sweep.least_to_go || cost <= sweep.ceiling) break;
        sweep.least_to_go = NULL;
    }
    if (sibling) mark_sibling(schedule, sibling, false, schedule->routes[rake].apart);
    if (cost < INFINITY) trace(schedule, graph, first, end, path), known->last_cost = cost;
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
