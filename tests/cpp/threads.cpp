// Many threads read one spline while its caches are cold, and get what one thread gets alone.
#include <atomic>
#include <string>
#include <thread>

#include <meqspline.hpp>

#include "../c/check.h"

static std::vector<double> read(const meq::Spline<2> &spline, int start) {
    std::vector<double> results(4);
    for (int step = start; step < start + 4; ++step) {
        double &result = results[step % 4];
        switch (step % 4) {
        case 0: result = spline.closest({70, 3}).t; break;
        case 1: result = spline.param_at_length(100); break;
        case 2: result = static_cast<double>(spline.flatten(0.01).size()); break;
        default:
            for (int i = 0; i < 400; ++i) result += spline(i * 37 % 500)[1];
        }
    }
    return results;
}

int main() {
    std::vector<meq::Point<2>> points;
    for (int i = 0; i < 600; ++i) points.push_back({1.0 * i, 1.0 * (i * i % 7)});
    meq::Spline<2> spline(points);
    for (int round = 0; round < 10; ++round) {
        spline.move_point(70, {70, 0.1 * round});
        const std::vector<double> alone = read(meq::Spline<2>(spline), 0);
        std::atomic<int> waiting{8};
        std::vector<std::thread> threads;
        for (int id = 0; id < 8; ++id) {
            threads.emplace_back([&, id] {
                for (--waiting; waiting > 0;) std::this_thread::yield();
                double out[2];
                REQUIRE(meq_spline_eval(spline.get(), nullptr, 0, 10 + id, out) == MEQ_ERROR_ARGUMENT);
                REQUIRE(read(spline, id) == alone);
                REQUIRE(std::string(meq_last_error()).find("is " + std::to_string(10 + id)) !=
                        std::string::npos);
            });
        }
        for (std::thread &thread : threads) thread.join();
    }
    std::puts("8 threads agree");
}
