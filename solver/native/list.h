/* Memory, and arrays that grow. */
#pragma once

#include <stdlib.h>
#include <string.h>

static inline void *checked(void *memory) {
    if (!memory) abort();
    return memory;
}

#define NEW(type, count) ((type *)checked(calloc((size_t)(count) + 1, sizeof(type))))

#define LIST(type)           \
    struct {                 \
        type *items;         \
        int count, capacity; \
    }

#define RESERVE(list, size)                                                                        \
    do {                                                                                           \
        if ((list).capacity < (size)) {                                                            \
            (list).capacity = 2 * (size);                                                          \
            (list).items = checked(realloc((list).items, (list).capacity * sizeof *(list).items)); \
        }                                                                                          \
    } while (0)

#define APPEND(list, ...)                           \
    do {                                            \
        RESERVE(list, (list).count + 1);            \
        (list).items[(list).count++] = __VA_ARGS__; \
    } while (0)

#define COPY(to, from)                                                                     \
    do {                                                                                   \
        RESERVE(to, (from).count + 1);                                                     \
        (to).count = (from).count;                                                         \
        if ((to).count) memcpy((to).items, (from).items, (to).count * sizeof *(to).items); \
    } while (0)

#define EACH(type, item, list) \
    for (type *item = (list).items; item && item < (list).items + (list).count; item++)

typedef LIST(int) Ints;
