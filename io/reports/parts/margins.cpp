#include "io/reports/parts/margins.hpp"

#include <cmath>

#include "core/base/text.hpp"
#include "io/exchangers/presentation.hpp"
#include "io/output/display.hpp"

namespace hxopt::io {
namespace {

/// Rounds down, so that a margin is never overstated.
std::string whole_percent(double share) {
    return format_number(std::floor(100 * share), 6) + " %";
}

std::string scatter_text(const Rating& rating, Side side, const ModelOptions& model) {
    if (rating.streams[side].flow.change)
        return "No two-phase method was compared with a real unit.";
    const auto scatter = presentation_of(rating.exchanger).scatter(rating, side, model);
    if (!scatter) return "This method was compared with no real unit.";
    return text("hxopt gave ", scatter->heat_transfer, " times the reference, and drops ",
                scatter->pressure_drop, ".");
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
                                   ". ", scatter_text(rating, side, model)));
    }
    return notes;
}

}  // namespace hxopt::io
