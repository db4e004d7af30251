#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/duty/solved_case.hpp"
#include "core/materials/materials.hpp"

namespace hxopt {

/// A part is wetted by one stream, or is a wall between both if it has no side.
struct WettedPart {
    std::string name;
    std::string key;  ///< This design key chooses its metal.
    const Material* metal;
    std::optional<Side> side = std::nullopt;
};

/// Returns true if the metal suits a part on this side, or a wall between both streams. Where the
/// service is not screened, only the temperatures, salt, ammonia and acid count.
bool suits(const SolvedCase& solved, const Material& metal,
           std::optional<Side> side = std::nullopt);

/// Returns a notice for each reason why some of these parts have the wrong metal.
Notices metal_hazards(const SolvedCase& solved, const std::vector<WettedPart>& parts);

/// Returns carbon steel and the metals of the practice, the steels first and each group in the
/// order of its price as tubes. A steel is preferred because no chloride cracks it, and it expands
/// as a steel shell does.
std::vector<const TubeMaterial*> stocked_metals(const Practice& practice);

/// Returns the cheapest stocked steel plate that suits, or else the cheapest of any metal, or else
/// null.
const Material* cheapest_plate(const SolvedCase& solved, std::optional<Side> side);

/// Returns the highest temperature of a wall where this stream touches it, before any design is
/// known. A cold liquid is taken to hold the wall midway between the streams, and a gas not at all.
double hottest_wall(const SolvedCase& solved, Side side);

/// Returns true if the stream is caustic, and hot enough to crack steel that is left as welded. A
/// strength that is not stated is taken as 50 %.
bool cracks_as_welded(const SolvedCase& solved, Side side);

}  // namespace hxopt
