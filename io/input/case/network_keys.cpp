#include "io/input/case/network_keys.hpp"

#include "core/network/network.hpp"
#include "io/input/case/case_keys.hpp"
#include "io/input/streams/stream_keys.hpp"
#include "problems/exchanger_types.hpp"

namespace hxopt::io {
namespace {

Key path_key(int splits_within) {
    if (splits_within == 0) return list_key("path", text_key(""));
    const Key branch = section_key("", {number_key("fraction", Dimension::fraction, {1e-6, 1.0})
                                            .about("Of the flow that reaches the split")
                                            .required(),
                                        path_key(splits_within - 1).about("Empty for a bypass")});
    return list_key(
        "path", either_key("", {text_key(""),
                                section_key("", {list_key("split", branch)
                                                     .about("Branches that mix again at their ends")
                                                     .required()})}));
}

}  // namespace

std::vector<std::string> pattern_names() {
    return {"counterflow", "parallel_flow", "crossflow", "multipass_shell"};
}

const Key& network_keys() {
    static const Key keys = [] {
        const auto film = [](const char* name) {
            return number_key(name, Dimension::heat_transfer_coefficient, {0.1, 1e6});
        };
        const auto price = [](const char* name) {
            return number_key(name, Dimension::energy_price, {0.0, 100.0});
        };
        Key stream = extended(
            without(without(flowing_stream_key("").requiring("name"), "outlet_temperature",
                            "use target_temperature"),
                    "scaling", "is not modelled in a network; use fouling"),
            {renamed_case_key("hot.outlet_temperature", "target_temperature")
                 .about("A heater or cooler takes the stream there after its path")
                 .required(),
             number_key("capacity_rate", Dimension::capacity_rate, {1e-6, 1e12})
                 .about("Flow times specific heat, in place of both; too little to rate a design"),
             film("film_coefficient").about("Fouling included; for exchangers that state no u"),
             path_key(4).about("The exchangers, by name, in the order met")});
        stream =
            stream.needing({{"mass_flow", "fluid"}, {"volume_flow", "fluid"}, {"capacity_rate"}});
        for (Key& child : stream.children) {
            if (child.name != "fluid") continue;
            child.is_required = false;
            child.takes_null = true;
        }
        const Key exchanger =
            section_key(
                "", {text_key("name").about("As the paths call it").required(),
                     number_key("area", Dimension::area, {0.0, 1e6}).about("Over all its shells"),
                     film("u").about("From the streams' film coefficients if left out"),
                     word_key("arrangement", pattern_names())
                         .about("Of one shell")
                         .by_default("counterflow"),
                     case_keys().at_path("design.shells_in_series"),
                     word_key("exchanger", exchanger_type_names())
                         .about("The kind whose model rates the design"),
                     case_keys().at_path("design")})
                .needing({{"area"}, {"exchanger", "design"}});
        const Key all = file_keys(
            {list_key("streams", stream)
                 .about("Each is hot if its target is below its inlet")
                 .required(),
             list_key("exchangers", exchanger).about("Each by its area, or by a kind and a design"),
             number_key("minimum_approach", Dimension::temperature_difference, {0.0, 500.0})
                 .about("For one more pinch target, and for retrofitted matches"),
             extended(case_keys().at_path("economics"),
                      {price("heating_price")
                           .about("Of heat bought")
                           .by_default(network::Network{}.heating_price),
                       price("cooling_price")
                           .about("Of heat rejected")
                           .by_default(network::Network{}.cooling_price)}),
             section_key(
                 "retrofit",
                 {number_key("budget", Dimension::money, {0.0, 1e13}).about("The most to invest"),
                  number_key("max_payback", Dimension::time, {hour, 200 * year})
                      .about("The longest payback")})
                 .about("Limits on a retrofit"),
             case_keys().at_path("limits"), case_keys().at_path("model"),
             case_keys().at_path("search")});
        return without(all, "hot", "this is a case file; use `design` or `rate`");
    }();
    return keys;
}

}  // namespace hxopt::io
