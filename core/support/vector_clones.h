#pragma once

#include <cstddef> // Defines __GLIBC__.

// Compiles a function once for each width of vector. The loader picks among the copies, so the
// program still runs on any x86-64.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define SLEDSCOPE_VECTOR_CLONES                                                                    \
    [[gnu::flatten, gnu::target_clones("default", "arch=x86-64-v3", "arch=x86-64-v4")]]
#else
#define SLEDSCOPE_VECTOR_CLONES [[gnu::flatten]]
#endif
