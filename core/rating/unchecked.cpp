#include "core/rating/unchecked.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "core/materials/service_limits.hpp"

namespace hxopt {

std::string sides_where(const std::function<bool(Side)>& holds) {
    const bool hot = holds(Side::hot);
    const bool cold = holds(Side::cold);
    return hot && cold ? "both streams" : hot ? "the hot stream" : cold ? "the cold stream" : "";
}

std::vector<std::string> what_is_not_checked(const SolvedCase& solved,
                                             const std::vector<WettedPart>& parts,
                                             const Rating& rating) {
    std::vector<std::string> items;
    const auto add = [&](const char* before, const char* after, const auto& holds) {
        const std::string sides =
            sides_where([&](Side side) { return holds(solved.stream(side), side); });
        if (!sides.empty()) items.push_back(text(before, sides, after));
    };
    const auto lacks_fouling = [](const Stream& stream, Side) { return !stream.states_fouling; };
    if (!solved.screens_service()) {
        items.emplace_back(
            "metals, gaskets and design conditions, which this basis does not screen");
        add("fouling of ", " (none is stated)", lacks_fouling);
        return items;
    }
    const bool has_gaskets = rating.design.find("gasket") != nullptr;
    const auto is_unknown = [&](Side side, bool has_service) {
        return solved.stream(side).fluid.chemistry.kind == FluidClass::unknown &&
               solved.conditions(side).services.empty() != has_service;
    };
    add(has_gaskets ? "metal and gasket for " : "metal for ", " (given by properties alone)",
        [&](const Stream&, Side side) { return is_unknown(side, false); });
    add("corrosion by ", " beyond the stated service",
        [&](const Stream&, Side side) { return is_unknown(side, true); });
    add("hydrogen sulfide in ", " (no service is stated)", [](const Stream& stream, Side) {
        return stream.fluid.chemistry.may_be_sour && !stream.safety.services;
    });
    const auto is_hot = [&](Side side) {
        return solved.temperatures(side).max > sulfidation_begins;
    };
    add("acids in ", ", or more sulfur than the 1.5 % assumed", [&](const Stream&, Side side) {
        return is_hot(side) && solved.conditions(side).bears_sulfur;
    });
    add("sulfur in ", " (none is assumed)", [&](const Stream& stream, Side side) {
        return is_hot(side) && !solved.conditions(side).bears_sulfur &&
               (stream.fluid.name == "diesel" || stream.fluid.name == "kerosene");
    });
    add("chloride in ", " (it can crack this stainless steel)",
        [&](const Stream& stream, Side side) {
            return stream.fluid.name == "water" && !stream.safety.chloride_content &&
                   !solved.conditions(side).has(Service::chloride) &&
                   std::ranges::any_of(parts, [&](const WettedPart& part) {
                       return part.side != opposite(side) &&
                              hottest_wall(solved, side) > hottest_in_chloride(*part.metal);
                   });
        });
    add("acid that may condense from ", "",
        [](const Stream& stream, Side) { return stream.fluid.name == "flue gas"; });
    add("moisture that may condense from ", "", [](const Stream& stream, Side side) {
        return side == Side::hot && stream.fluid.name == "air";
    });
    add("the chilling of ", " when it is vented", [](const Stream& stream, Side) {
        constexpr double may_be_liquefied_gas = 5e5;
        return stream.phases && stream.fluid.substance == nullptr &&
               !stream.safety.min_design_temperature && stream.pressure > may_be_liquefied_gas;
    });
    add("fouling of ", " (none is stated)", lacks_fouling);
    add("the design pressure of ", " (no pressure is stated)", [](const Stream& stream, Side) {
        return !stream.pressure && !stream.states_design_pressure;
    });
    return items;
}

}  // namespace hxopt
