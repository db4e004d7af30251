#include "tube_count_tables/tube_layout.hpp"

#include <set>

#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

using tube_counts::LayoutSpec;

int max_tubes(const LayoutSpec& spec) {
    const tube_counts::LayoutPlans plans = tube_counts::plan_layouts(spec);
    return std::max(plans.ribbon.tubes, plans.halved.tubes);
}

double inside_fixed(double shell) {
    return shell - 0.012 - 0.005 * shell;
}

TEST_CASE("A plan's level lanes are the gaps between the rows that are laid out") {
    for (const auto& [passes, has_bends] :
         {std::pair{2, false}, {2, true}, {4, false}, {6, false}}) {
        const LayoutSpec spec{0.686, inside_fixed(0.686), 0.01905, 0.0254, 90, passes, has_bends};
        const tube_counts::LayoutPlans plans = tube_counts::plan_layouts(spec);
        const tube_counts::LayoutPlan& plan = passes > 2 ? plans.halved : plans.ribbon;
        std::set<double> heights;
        for (const auto& tube : tube_counts::lay_out(spec, plan, plan.tubes).tubes)
            heights.insert(tube.y);
        double clear = 0.0;
        for (auto row = heights.begin(); std::next(row) != heights.end(); ++row)
            if (const double step = *std::next(row) - *row; step > 1.01 * spec.pitch)
                clear += step - spec.tube_od;
        CHECK(clear > 0.0);
        CHECK(plan.lanes.level_count * plan.lanes.level == near(clear, 1e-9));
    }
}

TEST_CASE("The layout is within 5 % of four published ones") {
    // The four layouts are a worked example of ASME UHX, an HTRI rating, and two Aspen EDR sheets.
    CHECK(max_tubes({1.0668, 1.0668 - 0.01905, 0.0254, 0.03175, 30, 1, false, 0, 0, false}) == 955);
    CHECK(max_tubes({0.57, inside_fixed(0.57), 0.015875, 0.019375, 30, 1, false, 0.021774,
                     0.012194}) == near(702, 0.05));
    CHECK(max_tubes({0.53975, 0.53975 - 0.035, 0.025, 0.03125, 30, 2, false, 0.0385, 0.0385}) ==
          near(196, 0.05));
    CHECK(max_tubes({0.53975, inside_fixed(0.53975), 0.01905, 0.02381, 30, 4, false, 0.14294,
                     0.12231}) == near(235, 0.05));
}

TEST_CASE("The layout gives the counts of another program of the same rules") {
    const auto count = [](int passes, bool has_bends) {
        return max_tubes({0.5906, inside_fixed(0.5906), 0.01905, 0.0254, 90, passes, has_bends});
    };
    CHECK(std::vector{count(1, false), count(2, false), count(4, false), count(6, false),
                      count(8, false)} == std::vector{370, 366, 360, 344, 338});
    CHECK(std::vector{count(2, true), count(4, true), count(6, true), count(8, true)} ==
          std::vector{346, 334, 328, 322});
    CHECK(tube_counts::entrance_area({.shell_diameter = 0.75}, 0.1464, 0.03, true) ==
          near(0.012137, 1e-3));
}

void check_places(const LayoutSpec& spec, const tube_counts::TubeLayout& layout) {
    std::vector<tube_counts::PlacedTube> all = layout.tubes;
    all.insert(all.end(), layout.tie_rods.begin(), layout.tie_rods.end());
    double outside = -1.0;
    double apart = unlimited;
    double across_a_lane = unlimited;
    for (std::size_t i = 0; i < all.size(); ++i) {
        const auto& [x, y, pass] = all[i];
        outside = std::max({outside, std::hypot(x, y) + (spec.tube_od - spec.outer_tube_limit) / 2,
                            y + spec.top_clearance + (spec.tube_od - spec.shell_diameter) / 2,
                            -y + spec.bottom_clearance + (spec.tube_od - spec.shell_diameter) / 2});
        for (std::size_t j = 0; j < i; ++j) {
            double& least = pass == all[j].pass ? apart : across_a_lane;
            least = std::min(least, std::hypot(x - all[j].x, y - all[j].y));
        }
    }
    CHECK(outside < 1e-9);
    CHECK(std::min(apart, across_a_lane) > spec.pitch - 1e-9);
    CHECK(across_a_lane > spec.tube_od + 0.016 - 1e-9);
}

TEST_CASE("Every tube that is laid out fits, and the passes are balanced") {
    Draw draw{14};
    int laid = 0;
    for (int trial = 0; trial < 400; ++trial) {
        const double shell = draw.between(0.15, 0.9);
        const double tube = draw.between(0.016, 0.038);
        const bool has_bends = draw.chance(0.3);
        const LayoutSpec spec{shell,
                              shell - draw.between(0.01, 0.09),
                              tube,
                              tube * draw.between(1.2, 1.6),
                              draw.one_of<int>({30, 45, 60, 90}),
                              draw.one_of<int>({has_bends ? 2 : 1, 2, 4, 6, 8, 12}),
                              has_bends,
                              draw.uniform() * shell / 6,
                              draw.uniform() * shell / 10};
        const tube_counts::LayoutPlans plans = tube_counts::plan_layouts(spec);
        for (const tube_counts::LayoutPlan& plan : {plans.ribbon, plans.halved}) {
            if (plan.tubes == 0) continue;
            CAPTURE(trial, spec.passes, has_bends, plan.tubes);
            const int wanted =
                std::max(spec.passes, plan.tubes - 2 * static_cast<int>(draw.below(4)));
            const tube_counts::TubeLayout layout = tube_counts::lay_out(spec, plan, wanted);
            REQUIRE(std::ssize(layout.tubes) == wanted);
            CHECK(std::ssize(layout.tie_rods) == tube_counts::tie_rods_for(shell).count);
            check_places(spec, layout);
            std::vector<int> by_pass(static_cast<std::size_t>(spec.passes));
            for (const tube_counts::PlacedTube& placed : layout.tubes)
                ++by_pass.at(static_cast<std::size_t>(placed.pass - 1));
            const auto [fewest, most] = std::ranges::minmax(by_pass);
            CHECK(fewest > 0);
            CHECK(most <= std::max(1.1 * fewest + 1e-9, fewest + 1.0));
            ++laid;
        }
    }
    CHECK(laid > 300);
}

}  // namespace
}  // namespace hxopt::test
