#include "io/input/case/case_keys.hpp"

#include <algorithm>
#include <utility>

#include "core/plate/fitted.hpp"
#include "core/shell_and_tube/stages/shell_method.hpp"
#include "io/input/case/basis.hpp"
#include "io/input/case/economics_keys.hpp"
#include "io/input/case/plate_table.hpp"
#include "io/input/case/practice_keys.hpp"
#include "io/input/streams/stream_keys.hpp"
#include "io/json.hpp"
#include "problems/exchanger_types.hpp"

// The ranges here are generous, because they are meant to catch a wrong unit, not to judge a
// design.
namespace hxopt::io {
namespace {

using D = Dimension;

Key limits_key() {
    const StatedLimits usual;
    return section_key(
        "limits",
        {range_key("tube_velocity", D::velocity, {0.0, 1e4})
             .about("Unless stated, it follows from the stream's phase"),
         range_key("shell_velocity", D::velocity, {0.0, 1e4})
             .about("Across the bundle; unless stated, it follows from the stream's phase"),
         range_key("window_velocity", D::velocity, {0.0, 1e4})
             .about("Through a baffle window; unless stated, it follows from the stream's phase"),
         range_key("channel_velocity", D::velocity, {0.0, 1e4})
             .about("Between plates; unless stated, only a gas has a limit"),
         range_key("baffle_spacing_ratio", D::none, {0.0, 1e3})
             .about("Central spacing over shell diameter")
             .by_default(usual.baffle_spacing_ratio),
         range_key("baffle_spacing", D::small_length, {0.0, 30.0})
             .about("Between central baffles")
             .by_default(usual.baffle_spacing),
         range_key("length_to_diameter", D::none, {0.0, 1e4})
             .about("Tube length over shell diameter")
             .by_default(usual.length_to_diameter),
         range_key("f_factor", D::none, {0.0, 1.0})
             .about("Mean temperature difference over that of counterflow")
             .by_default(usual.f_factor),
         range_key("overdesign", D::fraction, {-0.9, 1e6})
             .about("Area over required area, less one")
             .by_default(usual.overdesign),
         range_key("fluid_elastic_ratio", D::none, {0.0, 1e12})
             .about("Crossflow velocity over that at which the tubes whirl")
             .by_default(usual.fluid_elastic_ratio),
         range_key("critical_flux_ratio", D::none, {0.0, 1e3})
             .about("A kettle's highest heat flux over that which Palen allows")
             .by_default(usual.critical_flux_ratio),
         section_key("gasketed_plates", {number_key("max", D::count, {1.0, 5000.0})
                                             .about("The most")
                                             .by_default(usual.gasketed_plates.max)})
             .about("In one gasketed unit"),
         section_key("gasketed_pressure", {number_key("max", D::pressure, {1e3, 1e8})
                                               .about("The most")
                                               .by_default(usual.gasketed_pressure.max)})
             .about("The design pressure of a gasketed unit")});
}

Key fitted_law_key(std::string name) {
    const auto whole = [](Key range) {
        for (Key& bound : range.children) bound = bound.required();
        return range.required();
    };
    Key law =
        section_key(std::move(name),
                    {whole(range_key("angles", D::angle, {0.0, 90.0}).about("Those measured")),
                     whole(range_key("reynolds", D::none, {1e-6, 1e9}).about("Those measured"))});
    for (const char* term : plate::FittedLaw::term_names)
        law.children.push_back(list_key(term, number_key("", D::none, {-1e3, 1e3}))
                                   .about("A Chebyshev series in the angle")
                                   .required());
    return law;
}

/// Returns the keys of the laws that `fit` saves, which a case may also state directly.
const Key& fit_keys() {
    static const Key keys =
        section_key("", {fitted_law_key("friction").about("The Darcy factor"),
                         fitted_law_key("colburn").about("The Colburn factor")});
    return keys;
}

Key model_key() {
    const ModelOptions usual;
    return section_key(
        "model",
        {word_key("shell_side", shell_and_tube::shell_method_names())
             .about("The method for the shell's film and pressure drop")
             .by_default(usual.shell_side),
         either_key("plate", {text_key(""), fit_keys()})
             .about("A built-in correlation (martin, kumar, delgado), a file saved by "
                    "fit, or its laws")
             .by_default("martin"),
         word_key("tube_count", {"layout", "tables"})
             .about("No more tubes than a true layout holds, or the tables' counts as printed"),
         word_key("mechanical", {"estimate", "rules_of_thumb"})
             .about("How walls, tubesheets and baffles are sized"),
         word_key("end_losses", {"itemised", "lumped"})
             .about("Bundle entrances from the layout and tube returns by type, or fixed velocity "
                    "heads"),
         word_key("u_bends", {"checked", "ignored"}).about("In the vibration check"),
         number_key("turn_loss", D::none, {0.0, 100.0})
             .about("Velocity heads lost between Compabloc passes")
             .by_default(usual.turn_loss),
         number_key("expansion_joint_above", D::temperature_difference, {0.0, 2000.0})
             .about("Between shell and tube metal")
             .by_default(usual.expansion_joint_above),
         number_key("connors_constant", D::none, {0.1, 100.0})
             .about("Of the fluid-elastic critical velocity")
             .by_default(usual.connors_constant),
         number_key("nozzle_momentum_flux", D::pressure_difference, {1.0, 1e6})
             .about("Sizes the nozzles; above it a shell inlet needs an impingement plate")
             .by_default(usual.nozzle_momentum_flux),
         word_key("vapour_shear", {"counted", "ignored"})
             .about("In the condensing film on a horizontal bundle")
             .by_default("counted"),
         word_key("desuperheating", {"wet_wall", "dry_wall"})
             .about("Whether a wall below the dew point is credited with condensing")
             .by_default("wet_wall"),
         number_key("most_condensing_film", D::heat_transfer_coefficient, {100.0, 1e6})
             .about("Caps the coefficient of a condensate film")
             .by_default(usual.most_condensing_film),
         number_key("subcooling_film", D::heat_transfer_coefficient, {10.0, 1e5})
             .about("Of the flooded tubes in a horizontal condenser")
             .by_default(usual.subcooling_film),
         number_key("most_bundle_boiling_factor", D::none, {1.0, 10.0})
             .about("Caps Palen's Fb in a kettle")
             .by_default(usual.most_bundle_boiling_factor)});
}

/// Returns the `design` section and the `search` section, in that order.
std::vector<Key> design_keys() {
    Key design = section_key("design", {})
                     .about("One exchanger, for rate; which keys it needs depends on its kind");
    Key search =
        section_key("search", {})
            .about(
                "Any design key: one value pins it, a list gives its choices, min and max a range");
    for (const ExchangerType& kind : exchanger_types()) {
        for (const Field& field : kind.model.fields()) {
            if (design.find(field.key) != nullptr) continue;
            const Key one = key_of(field);
            design.children.push_back(one);
            search.children.push_back(
                either_key(field.key, {one, list_key("", one)}).about(field.label));
            if (field.words.empty())
                search.children.back().children.push_back(
                    range_key("", field.dimension, field.valid));
        }
    }
    return {design, search};
}

}  // namespace

Key file_keys(const std::vector<Key>& own) {
    return extended(
        section_key(
            "",
            {text_key("$schema").about("For editors; not read"),
             number_key("version", D::count, {1.0, 1e6})
                 .about("Of the file format")
                 .usually(double{format_version}),
             text_key("name").about("The title of reports; the file's name if left out"),
             text_key("notes").about("Free text"),
             text_key("basis")
                 .about(
                     "A named set of defaults: shop, textbook, or the path of a company's own file")
                 .usually(default_basis),
             text_key("basis_file")
                 .about("In a saved result, the company's file whose values were written in")}),
        own);
}

const Key& case_keys() {
    static const Key keys = [] {
        std::vector<std::string> kinds = exchanger_type_names();
        kinds.emplace_back(any_exchanger);
        Key exchanger = word_key("exchanger", kinds)
                            .about("The kind to design or rate")
                            .by_default(Case{}.exchanger);
        exchanger.hint =
            "(a condenser or a kettle is shell_and_tube; a thermosiphon is not modelled)";
        const Key all = extended(
            file_keys(
                {exchanger, stream_key("hot").about("The stream that is cooled").required(),
                 stream_key("cold").about("The stream that is heated").required(),
                 number_key("duty", D::power, {1e-3, 1e11})
                     .about("The heat flow. With it, each stream may leave out one of its flow and "
                            "temperatures"),
                 word_key("duty_from", {Balance::source_names.begin(), Balance::source_names.end()})
                     .about("Whose heat is the duty, if all six flows and temperatures are stated")
                     .by_default("hot"),
                 word_key("objective", objective_names())
                     .about("What to make least")
                     .by_default(std::string{info_of(Case{}.objective).name}),
                 economics_key().about("Prices and rates"),
                 limits_key().about("What a feasible design must keep to"), practice_key(),
                 plate_table_key(), model_key().about("Methods and their constants")}),
            design_keys());
        return without(
            without(all, "streams", "this is a network file; use `network` or `retrofit`"), "water",
            "this is a cooling file; use `cooling`");
    }();
    return keys;
}

Key renamed_case_key(const std::string& dotted, std::string name) {
    Key key = case_keys().at_path(dotted);
    key.name = std::move(name);
    return key;
}

}  // namespace hxopt::io
