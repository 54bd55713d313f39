/* What the C tests share. */
#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <capgen.h>

#define LENGTH(array) (sizeof(array) / sizeof *(array))

#define CHECK(condition)                                                                  \
    do {                                                                                  \
        if (!(condition)) {                                                               \
            fprintf(stderr, "%s:%d: failed: %s\n", __FILE__, __LINE__, #condition);       \
            exit(EXIT_FAILURE);                                                           \
        }                                                                                 \
    } while (0)

#define SUCCEEDS(call) CHECK((call) == CAPGEN_OK || !fprintf(stderr, "%s\n", capgen_last_error()))

/* The call fails with this status, and its message has these words. */
#define FAILS(call, status, words)                                                        \
    CHECK(((call) == (status) && strstr(capgen_last_error(), words)) ||                   \
          !fprintf(stderr, "%s\n", capgen_last_error()))

#define RUN(test) (test(), printf("ok %s\n", #test), fflush(stdout))

#endif
