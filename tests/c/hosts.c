/* Hosts that run many threads, and hosts that fork. */
#define _POSIX_C_SOURCE 200809L
#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

enum { N = 6, ROW = 1 << N, HOSTS = 16, SHARE = 4000, COUNT = HOSTS * SHARE };

static capgen_sampler *sampler;
static double expected[COUNT][ROW], rows[COUNT][ROW];

static void *fill_share(void *argument) {
    size_t host = (size_t)argument;
    char own_words[32];
    sprintf(own_words, "n is %zu;", 100 + host);
    CHECK(capgen_sample((uint32_t)(100 + host), 0, 1, NULL) == CAPGEN_LIMIT_EXCEEDED);
    SUCCEEDS(capgen_sampler_fill(sampler, host * SHARE, SHARE, rows[host * SHARE]));
    CHECK(strstr(capgen_last_error(), own_words));
    return NULL;
}

static void many_threads_share_a_sampler_but_no_message(void) {
    pthread_t hosts[HOSTS];
    for (size_t host = 0; host < HOSTS; host++) {
        CHECK(pthread_create(&hosts[host], NULL, fill_share, (void *)host) == 0);
    }
    for (size_t host = 0; host < HOSTS; host++) CHECK(pthread_join(hosts[host], NULL) == 0);
    CHECK(memcmp(rows, expected, sizeof rows) == 0);
}

static void a_child_forked_after_threaded_use_can_use_threads(void) {
    int status;
    pid_t child = fork();
    CHECK(child >= 0);
    if (child == 0) {
        alarm(120);
        memset(rows, 0, sizeof rows);
        SUCCEEDS(capgen_sampler_fill(sampler, 0, COUNT, rows[0]));
        _exit(memcmp(rows, expected, sizeof rows) != 0);
    }
    CHECK(waitpid(child, &status, 0) == child && WIFEXITED(status) && WEXITSTATUS(status) == 0);
}

int main(void) {
    SUCCEEDS(capgen_sampler_new(N, CAPGEN_METHOD_TWO_LAYER, 1, &sampler));
    SUCCEEDS(capgen_sampler_set_threads(sampler, 1));
    SUCCEEDS(capgen_sampler_fill(sampler, 0, COUNT, expected[0]));
    SUCCEEDS(capgen_sampler_set_threads(sampler, 3));
    RUN(many_threads_share_a_sampler_but_no_message);
    RUN(a_child_forked_after_threaded_use_can_use_threads);
    capgen_sampler_free(sampler);
    return EXIT_SUCCESS;
}
