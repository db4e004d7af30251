#include "core/rating/nozzle_schedule.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/text.hpp"
#include "core/materials/service_limits.hpp"

namespace hxopt {

int nominal_size_of(double bore) {
    // A standard pipe may have a slightly wider bore than its DN.
    const double least = 1e3 * bore / (bore < 0.1 ? 1.07 : 1.03);
    for (const int size : {15,  20,  25,  32,  40,  50,  65,  80,  100, 125,  150, 200,
                           250, 300, 350, 400, 450, 500, 600, 750, 900, 1050, 1200})
        if (size >= least) return size;
    return 100 * static_cast<int>(std::ceil(10 * bore));
}

void add_nozzles(std::vector<Nozzle>& schedule, const SolvedCase& solved, Side side, char letter,
                 const Material& metal, std::vector<Connection> connections) {
    // The vent and the drain are TEMA's, from memory and not checked.
    connections.push_back({"vent", 0.02});
    connections.push_back({"drain", 0.02});
    if (side == Side::hot && solved.flow(side).change)
        connections.push_back(
            {"vent for inert gas, at the cold end", std::min(0.05, connections.front().bore)});
    const auto rating =
        flange_class(metal, solved.stream(side).design_pressure, solved.design_temperature(side));
    int count = 0;
    for (const Connection& each : connections)
        schedule.push_back({text(letter, ++count),
                            text(side == Side::hot ? "Hot " : "Cold ", each.service), each.number,
                            nominal_size_of(each.bore), rating,
                            solved.is_in(side, {Service::hygienic})});
}

}  // namespace hxopt
