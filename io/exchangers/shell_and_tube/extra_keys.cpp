#include <nlohmann/json.hpp>

#include "core/shell_and_tube/keys/design_keys.hpp"
#include "core/shell_and_tube/mechanical/tube_count.hpp"
#include "io/exchangers/shell_and_tube/shell_and_tube.hpp"

namespace hxopt::io {

void add_tube_layout(Json& result, const SolvedCase& solved, const Design& design) {
    namespace st = shell_and_tube;
    const st::CaseConstants constants{solved};
    const st::Bundle bundle = st::geometry_from(design, constants).bundle;
    const st::BuiltLayout built = st::built_layout(constants.solved, bundle);
    Json& layout =
        result["tube_layout"] = {{"pattern", tube_counts::name_of(built.plan.pattern)},
                                 {"fits", std::ssize(built.layout.tubes) == bundle.tubes.tubes},
                                 {"tubes", Json::array()},
                                 {"tie_rods", Json::array()}};
    for (const tube_counts::PlacedTube& tube : built.layout.tubes)
        layout["tubes"].push_back({tube.x, tube.y, tube.pass});
    for (const tube_counts::PlacedTube& rod : built.layout.tie_rods)
        layout["tie_rods"].push_back({rod.x, rod.y});
}

}  // namespace hxopt::io
