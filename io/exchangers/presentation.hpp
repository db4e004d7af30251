#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "core/rating/exchanger_model.hpp"
#include "io/exchangers/sheet_form.hpp"
#include "io/json.hpp"
#include "io/output/sketch.hpp"

namespace hxopt::io {

/// This holds the lowest and highest ratios of hxopt's figures to those of real units, as a report
/// words them. They are from benchmarks/real_units.py, and a test compares them with its output.
struct Scatter {
    const char* heat_transfer;  ///< The text also names what was compared, such as "tube films".
    const char* pressure_drop;
};

/// This holds all that differs between exchanger types in a report. Each type has one subfolder and
/// one row in presentation.cpp. Every member is a reference, so a row that omits one fails the
/// build.
struct Presentation {
    const ExchangerModel& model;

    SheetHeadings (&sheet_headings)(const Rating& rating);
    /// Adds the rows of the specification sheet between the service of the unit and the remarks.
    void (&add_sheet_rows)(SheetForm& form, const SolvedCase& solved, const Rating& rating);
    /// Returns the drawings of a design, to scale.
    std::vector<Sketch> (&views)(const SolvedCase& solved, const Design& design);
    /// Adds the JSON keys that only the chosen design gets, because they are long.
    void (&add_extra_keys)(Json& result, const SolvedCase& solved, const Design& design);
    /// Returns the scatter of the method that rated a single-phase stream, or nothing if that
    /// method was compared with no real unit.
    std::optional<Scatter> (&scatter)(const Rating& rating, Side side, const ModelOptions& options);
};

std::span<const Presentation> presentations();

/// Returns the row of the named exchanger type. Throws std::logic_error if it has none.
const Presentation& presentation_of(std::string_view exchanger);

}  // namespace hxopt::io
