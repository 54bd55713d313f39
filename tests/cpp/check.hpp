// What the C++ tests share. Each test file is a program, run from the root of the repository.

#ifndef CAPGEN_TESTS_CHECK_HPP
#define CAPGEN_TESTS_CHECK_HPP

#include <cstdlib>
#include <iostream>
#include <string>

#include <capgen.hpp>

/// Ends the program unless the condition holds.
#define CHECK(...) ((__VA_ARGS__) ? void() : fail(__FILE__, __LINE__, #__VA_ARGS__))

/// Ends the program unless the expression throws `status`, with `words` in its message.
#define CHECK_THROWS(status, words, ...) \
    check_throws(__FILE__, __LINE__, status, words, [&] { (void)(__VA_ARGS__); })

[[noreturn]] inline void fail(const char *file, int line, const std::string &what) {
    std::cerr << file << ':' << line << ": failed: " << what << '\n';
    std::exit(EXIT_FAILURE);
}

template <typename Call>
void check_throws(const char *file, int line, capgen_status status, const char *words, Call call) {
    try {
        call();
    } catch (const capgen::Error &error) {
        const std::string message = error.what();
        if (error.status() == status && message.find(words) != std::string::npos) return;
        fail(file, line, "threw status " + std::to_string(error.status()) + ", " + message);
    }
    fail(file, line, "nothing was thrown");
}

#endif
