#include "core/laws/effectiveness.hpp"

#include "core/duty/duty.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

std::optional<double> f_for(double hot_in, double hot_out, double cold_in, double cold_out,
                            int shells) {
    const Duty duty = solve_duty({stream(1, hot_in, hot_out), stream({}, cold_in, cold_out)});
    return multipass_f_factor(duty.effectiveness, duty.capacity_ratio, shells);
}

TEST_CASE("F matches Fakheri's closed form") {
    for (const Reference& row : references("F_LMTD_Fakheri"))
        CHECK(*f_for(row["Thi"], row["Tho"], row["Tci"], row["Tco"],
                     static_cast<int>(row["shells"])) == near(row.value, 1e-10));
}

TEST_CASE("LMTD and F are right at equal capacity rates, and beside them") {
    CHECK(log_mean(30, 30) == 30);
    CHECK(*f_for(100, 60, 30, 70, 1) == near(0.5349, 1e-4));
    CHECK(*f_for(100, 60, 30, 70, 2) == near(0.9209, 1e-4));
    CHECK(log_mean(100.1 - 70.3, 60.1 - 30.3) == near(29.8, 1e-13));
    CHECK(*f_for(100.1, 60.1, 30.3, 70.3, 1) == near(0.521, 1e-3));
    for (const double nudge : {1e-13, 1e-9, 1e-6, -1e-9})
        CHECK(*f_for(100, 60, 30, 70 + nudge, 2) == near(*f_for(100, 60, 30, 70, 2), 1e-7));
    CHECK(series_effectiveness(multipass_shell_effectiveness(1, 1), 1, 2) == near(0.6326, 1e-4));
}

TEST_CASE("F does not exist where one shell cannot do the duty") {
    CHECK_FALSE(f_for(100, 75, 20, 90, 1));
    CHECK(*f_for(100, 75, 20, 90, 2) == near(0.880, 1e-3));
}

TEST_CASE("Crossflow matches the exact solution") {
    for (const Reference& row : references("effectiveness_from_NTU"))
        CHECK(crossflow_effectiveness(row["NTU"], row["Cr"]) == near(row.value, 1e-9));
    // The effectiveness tends to 1 - 1/sqrt(pi NTU) at a capacity ratio of 1.
    CHECK(1 - crossflow_effectiveness(1e4, 1) == near(1 / std::sqrt(pi * 1e4), 1e-4));
}

TEST_CASE("Every arrangement stays finite and within its limit at the extremes") {
    for (const double ntu : {0.0, 1e-12, 1e-3, 1.0, 81.0, 1000.0, 1e6}) {
        for (const double ratio : {0.0, 1e-14, 1e-9, 0.5, 1 - 1e-12, 1.0}) {
            CAPTURE(ntu, ratio);
            const double counterflow = counterflow_effectiveness(ntu, ratio);
            const double parallel = parallel_flow_effectiveness(ntu, ratio);
            const double shell = multipass_shell_effectiveness(ntu, ratio);
            CHECK(Range{0, 1}.contains(counterflow));
            CHECK(Range{0, 1 / (1 + ratio)}.contains(parallel));
            CHECK(shell <= 2 / (1 + ratio + std::hypot(1, ratio)) + 1e-15);
            for (const double between :
                 {shell, crossflow_effectiveness(ntu, ratio),
                  series_effectiveness(multipass_shell_effectiveness(ntu / 3, ratio), ratio, 3)})
                CHECK(Range{parallel * (1 - 1e-9), counterflow * (1 + 1e-9)}.contains(between));
        }
    }
}

TEST_CASE("The general F inverts any arrangement") {
    Draw draw{1};
    for (int trial = 0; trial < 100; ++trial) {
        const double ratio = draw.between(0.01, 1);
        const double effectiveness = multipass_shell_effectiveness(draw.between(0.05, 3), ratio);
        const auto f =
            f_factor_of([&](double ntu) { return multipass_shell_effectiveness(ntu, ratio); },
                        effectiveness, ratio);
        CHECK(*f == near(*multipass_f_factor(effectiveness, ratio, 1), 1e-9));
    }
}

}  // namespace
}  // namespace hxopt::test
