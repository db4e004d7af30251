#include "io/reports/parts/margins.hpp"

#include <cmath>

#include "core/base/text.hpp"
#include "core/plate/correlation.hpp"
#include "io/output/display.hpp"

namespace hxopt::io {
namespace {

/// Rounded down, so that it never promises too much.
std::string whole_percent(double share) {
    return format_number(std::floor(100 * share), 6) + " %";
}

/// The least and greatest ratios of benchmarks/real_units.py; a test holds them to it.
std::string scatter_of(const Rating& rating, Side side, const ModelOptions& model) {
    const auto ratios = [](const char* film, const char* drop) {
        return text("hxopt gave ", film, " times the reference, and drops ", drop, ".");
    };
    if (rating.streams[side].flow.change)
        return "No two-phase method was compared with a real unit.";
    const std::string& location = rating.streams[side].location;
    if (location == "tubes")
        return ratios("tube films 0.88 to 1.09",
                      model.itemises_end_losses ? "0.60 to 1.14" : "0.67 to 1.38");
    if (location == "shell" && model.shell_side == ModelOptions{}.shell_side)
        return ratios("shell films 0.65 to 0.68",
                      model.itemises_end_losses ? "0.85 to 3.61" : "0.55 to 1.90");
    if (rating.exchanger == "gasketed_plate" &&
        (!model.plate || model.plate == plate::built_in_correlations().front()))
        return ratios("a plate U 0.53 to 0.99", "0.97");
    return "This method was compared with no real unit.";
}

}  // namespace

Notes margin_notes(const Rating& rating, const ModelOptions& model) {
    Notes notes{"Margins, beside the scatter on real units", {}};
    for (const Side side : both_sides) {
        std::vector<std::string> margins;
        if (const auto film = rating.film_margin(side))
            margins.push_back("the film may fall by " + whole_percent(*film) +
                              " before the duty is missed");
        else if (!rating.outlets_predicted)
            margins.emplace_back("the film has no margin");
        if (const auto drop = rating.pressure_drop_margin(side))
            margins.push_back(*drop < 0.0 ? "the drop is over its limit"
                                          : "the drop may rise by " + whole_percent(*drop));
        else
            margins.emplace_back("the drop has no limit");
        notes.items.push_back(text(side == Side::hot ? "Hot: " : "Cold: ", join(margins, "; "),
                                   ". ", scatter_of(rating, side, model)));
    }
    return notes;
}

}  // namespace hxopt::io
