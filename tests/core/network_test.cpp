#include "benchmarks/random_network.hpp"
#include "core/laws/effectiveness.hpp"
#include "core/network/simulation.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

TEST_CASE("Random networks balance, never cross, respect the pinch and match finite differences") {
    for (std::uint64_t seed = 0; seed < 40; ++seed) {
        CAPTURE(seed);
        network::Network plant = benchmarks::random_network(3 + seed % 15, 1 + seed % 4, seed);
        const network::Simulation solved = network::simulate(plant);
        const auto& lines = solved.sheet.lines();
        std::vector<double> gained(lines.size());
        for (std::size_t i = 0; i < solved.exchangers.size(); ++i) {
            const network::ExchangerState& state = solved.exchangers[i];
            const auto& [hot, cold] = solved.sheet.matches()[i].sides;
            CHECK(hot.capacity_rate * (state.inlet.hot - state.outlet.hot) ==
                  Approx(state.duty).margin(1e-3));
            CHECK(cold.capacity_rate * (state.outlet.cold - state.inlet.cold) ==
                  Approx(state.duty).margin(1e-3));
            for (const Side side : both_sides)
                CHECK((state.outlet[side] - state.inlet.cold) *
                          (state.inlet.hot - state.outlet[side]) >=
                      -1e-9);
            gained[hot.stream] -= state.duty;
            gained[cold.stream] += state.duty;
        }
        double net_demand = 0.0;
        for (std::size_t i = 0; i < lines.size(); ++i) {
            CHECK(lines[i].capacity_rate() *
                      (solved.temperatures[lines[i].outlet_node] - lines[i].inlet) ==
                  Approx(gained[i]).margin(1e-2));
            net_demand += lines[i].capacity_rate() * (lines[i].target - lines[i].inlet);
        }
        CHECK(solved.utilities.heating - solved.utilities.cooling ==
              Approx(net_demand).margin(1e-2));
        CHECK(solved.utilities.heating >= solved.targets.front().utilities.heating - 1e-2);

        const std::size_t moved = seed % lines.size();
        *plant.streams[moved].stream.inlet_temperature += 0.5;
        const network::Simulation after = network::simulate(plant);
        for (std::size_t i = 0; i < lines.size(); ++i)
            CHECK((after.temperatures[lines[i].outlet_node] -
                   solved.temperatures[lines[i].outlet_node]) /
                      0.5 ==
                  Approx(solved.sensitivities[moved][i]).margin(1e-9));
    }
}

network::Network two_streams(std::vector<network::Step> hot_path,
                             std::vector<network::Step> cold_path) {
    network::Network plant;
    plant.streams = {{stream(2, 200, 30), 1000, std::move(hot_path)},
                     {stream(3, 20, 190), 1000, std::move(cold_path)}};
    plant.streams[0].stream.name = "oil";
    plant.streams[1].stream.name = "feed";
    plant.exchangers = {{"A", 10}, {"B", 30}};
    return plant;
}

TEST_CASE("A counter-current loop, and a matched split, are one counterflow exchanger") {
    const double whole = counterflow_effectiveness(500.0 * 40 / 8000, 2.0 / 3) * 8000 * 180;
    const std::vector<network::Step> split{{"", {{0.25, {{"A"}}}, {0.75, {{"B"}}}}}};
    for (const network::Network& plant :
         {two_streams({{"A"}, {"B"}}, {{"B"}, {"A"}}), two_streams(split, split)}) {
        const network::Simulation solved = network::simulate(plant);
        CHECK(solved.exchangers[0].duty + solved.exchangers[1].duty == near(whole, 1e-10));
        CHECK(solved.paths.paths.size() == 2);
    }
}

TEST_CASE("Utility paths run through other streams") {
    network::Network plant = two_streams({{"A"}, {"B"}}, {{"A"}});
    plant.streams.push_back({stream(1, 20, 150), 1000, {{"B"}, {"C"}}});
    plant.streams.push_back({stream(5, 170, 40), 1000, {{"C"}}});
    plant.streams[2].stream.name = "wash";
    plant.exchangers.push_back({"C", 1});
    const auto paths = network::simulate(plant).paths.paths;
    CHECK(std::count_if(paths.begin(), paths.end(), [](const auto& path) {
              return path.exchangers == std::vector<std::size_t>{0, 1, 2};
          }) == 1);
}

TEST_CASE("A wrongly connected network is refused with the name") {
    CHECK_THROWS_WITH(network::simulate(two_streams({{"A"}, {"X"}}, {{"A"}, {"B"}})),
                      Contains("\"X\"") && Contains("\"oil\""));
    CHECK_THROWS_WITH(network::simulate(two_streams({{"A"}}, {{"A"}, {"B"}})),
                      Contains("\"B\": is on no hot"));
    CHECK_THROWS_WITH(network::simulate(two_streams({{"A"}, {"B"}, {"A"}}, {{"A"}, {"B"}})),
                      Contains("\"A\": already has"));
    CHECK_THROWS_WITH(
        network::simulate(two_streams({{"", {{0.5, {{"A"}}}, {0.4, {{"B"}}}}}}, {{"A"}, {"B"}})),
        Contains("add up to 1"));
}

}  // namespace
}  // namespace hxopt::test
