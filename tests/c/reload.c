/* A host that loads and unloads the library again and again. It is not linked against it. */
#define _POSIX_C_SOURCE 200809L
#include <dlfcn.h>

#include "check.h"

/* POSIX's way round the ban on casting an object pointer to a function pointer. */
#define LOAD(library, pointer, name) CHECK((*(void **)&(pointer) = dlsym(library, name)))

enum { N = 5, COUNT = 8000, ROUNDS = 20 };

int main(int argc, char **argv) {
    static double first[COUNT << N], rows[COUNT << N];
    CHECK(argc == 2);
    setenv("CAPGEN_NUM_THREADS", "2", 1);
    for (int round = 0; round < ROUNDS; round++) {
        capgen_status (*sampler_new)(uint32_t, uint32_t, uint64_t, capgen_sampler **);
        capgen_status (*sampler_fill)(const capgen_sampler *, uint64_t, size_t, double *);
        void (*sampler_free)(capgen_sampler *);
        capgen_sampler *sampler;
        void *library = dlopen(argv[1], RTLD_NOW | RTLD_LOCAL);
        CHECK(library);
        LOAD(library, sampler_new, "capgen_sampler_new");
        LOAD(library, sampler_fill, "capgen_sampler_fill");
        LOAD(library, sampler_free, "capgen_sampler_free");

        /* Cached tables, threads and the last message are what an unload could leave behind. */
        CHECK(sampler_new(N, CAPGEN_METHOD_EXACT, 1, &sampler) == CAPGEN_OK);
        CHECK(sampler_fill(sampler, 0, COUNT, round == 0 ? first : rows) == CAPGEN_OK);
        CHECK(sampler_fill(sampler, 0, COUNT, NULL) == CAPGEN_INVALID_ARGUMENT);
        CHECK(round == 0 || memcmp(first, rows, sizeof rows) == 0);
        sampler_free(sampler);
        CHECK(dlclose(library) == 0);
    }
    puts("ok the library can be loaded and unloaded in a loop");
    return EXIT_SUCCESS;
}
