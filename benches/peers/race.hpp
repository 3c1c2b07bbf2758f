// Times rivals in turn, and prints a row of the table.
#pragma once

#include <chrono>
#include <cstdio>
#include <functional>
#include <limits>
#include <string>
#include <vector>

struct Runner {
    const char *name;
    std::function<void()> run;
    // How many points, samples or queries one run handles.
    size_t items;
};

template <class T> void keep(const T &value) { asm volatile("" : : "r"(&value) : "memory"); }

inline double now() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

// Only rows whose work contains this are run.
inline std::string filter;

// The first runner is ours. Each gets its best turn, and the fastest peer is shown.
inline void race(const std::string &work, size_t dim, size_t points, const std::vector<Runner> &runners) {
    if (work.find(filter) == std::string::npos) return;
    std::vector<double> best(runners.size(), std::numeric_limits<double>::infinity());
    const double start = now();
    for (int turn = 0; turn < 2 || now() - start < 0.7; ++turn) {
        for (size_t index = 0; index < runners.size(); ++index) {
            const double before = now();
            size_t runs = 0;
            for (size_t batch = 1; runs == 0 || now() - before < 0.002; batch *= 2) {
                for (size_t run = 0; run < batch; ++run) runners[index].run();
                runs += batch;
            }
            best[index] = std::min(best[index], (now() - before) * 1e9 / (runs * runners[index].items));
        }
    }
    const size_t peer = std::min_element(best.begin() + 1, best.end()) - best.begin();
    std::printf("| %s | %zu | %zu | %.1f | %s | %.1f | %.2f |\n", work.c_str(), dim, points, best[0],
                runners[peer].name, best[peer], best[peer] / best[0]);
    std::fflush(stdout);
}
