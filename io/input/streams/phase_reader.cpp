#include "io/input/streams/phase_reader.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/errors.hpp"
#include "io/input/streams/fluid_reader.hpp"
#include "io/input/streams/heat_curve_reader.hpp"

namespace hxopt::io {
namespace {

/// A stated temperature within this many K of saturation is taken to be a rounded saturation
/// temperature.
constexpr double same_saturation = 0.5;

/// An End holds the temperature and vapour fraction keys of a stream's inlet or outlet.
struct End {
    End(const Node& stream, const std::string& name)
        : temperature(stream[name + "_temperature"]), fraction(stream[name + "_vapour_fraction"]) {}

    [[nodiscard]] bool has_both() const { return temperature && fraction; }

    /// Returns true if the stated temperature equals `exact` to as many digits as were typed.
    [[nodiscard]] bool rounds(double exact) const {
        if (!temperature) return false;
        const std::string typed = temperature.text();
        const std::size_t point = typed.find_first_of(".,");
        const std::size_t digits =
            point == std::string::npos
                ? 0
                : typed.find_first_not_of("0123456789", point + 1) - point - 1;
        return std::abs(temperature.number() - exact) <= same_saturation * std::pow(0.1, digits);
    }

    /// Returns nothing if neither the temperature nor the vapour fraction is stated.
    [[nodiscard]] std::optional<double> enthalpy(const PhaseCurve& curve) const {
        if (!fraction) return temperature ? std::optional{by_temperature(curve)} : std::nullopt;
        const auto saturated = curve.enthalpy_at_fraction(fraction.number());
        if (!saturated) fraction.refuse("lies beyond the heat_curve's rows");
        if (!temperature) return saturated;
        const double boiling = curve.at(*saturated).temperature;
        const double above = temperature.number() - boiling;
        if ((fraction.number() == 1.0 && above > 1e-6) ||
            (fraction.number() == 0.0 && above < -1e-6))
            return by_temperature(curve);
        if (std::abs(above) > same_saturation)
            temperature.refuse(text("contradicts the vapour fraction, which at ",
                                    bar_absolute(curve.pressure()), " is at ", degrees(boiling),
                                    "; remove one of the two keys"));
        return saturated;
    }

    [[nodiscard]] double by_temperature(const PhaseCurve& curve) const {
        constexpr double rounding = 1e-9;
        const Range range = curve.temperatures();
        const double stated = temperature.number();
        if (!Range{range.min - rounding, range.max + rounding}.contains(stated))
            temperature.refuse(text("is outside the fluid's range, ", bare(degrees(range.min)),
                                    " to ", degrees(range.max)));
        const Range enthalpies = curve.enthalpies_at(std::clamp(stated, range.min, range.max));
        if (enthalpies.min < enthalpies.max)
            temperature.refuse("is the boiling point, where it may be liquid or vapour; state " +
                               fraction.name());
        return enthalpies.min;
    }

    Node temperature;
    Node fraction;
};

bool crosses_boiling_point(const NamedFluid* named, const Stream& stream) {
    if (named == nullptr || named->substance == nullptr || stream.phase || !stream.pressure ||
        !stream.inlet_temperature || !stream.outlet_temperature)
        return false;
    const auto boiling = named->substance->boiling_point(*stream.pressure);
    return boiling &&
           (*stream.inlet_temperature - *boiling) * (*stream.outlet_temperature - *boiling) < 0.0;
}

/// Warns of an end whose temperature is next to the boiling point. A boiling point that is rounded
/// the wrong way would gain or lose the whole latent heat.
void warn_of_saturated_ends(const Node& node, const NamedFluid* named, const Stream& stream,
                            Notices& notices) {
    if (named == nullptr || named->substance == nullptr || stream.phase || !stream.pressure) return;
    const double boiling = named->substance->boiling_point(*stream.pressure).value_or(unlimited);
    for (const End& end : {End{node, "inlet"}, End{node, "outlet"}})
        if (end.temperature && !end.fraction &&
            std::abs(end.temperature.number() - boiling) < same_saturation)
            notices.add("end_at_saturation", end.fraction.path(), end.temperature.path(),
                        " is next to the boiling point, ", degrees(std::round(100 * boiling) / 100),
                        ", and is taken as ",
                        end.temperature.number() > boiling ? "vapour" : "liquid", "; state ",
                        end.fraction.name(), " to say which is meant.");
}

PhaseCurve read_curve(const Node& node, const NamedFluid* named, const Stream& stream,
                      Notices& notices) {
    const Node fluid = node["fluid"];
    fluid.require();
    if (!has_heat_curve(node) && (named == nullptr || named->substance == nullptr))
        fluid.refuse(
            "has no built-in latent heat, so it takes no vapour fraction; give it as a heat_curve");
    if (!stream.pressure)
        node["pressure"].refuse(
            "is required for steam, and for any stream that condenses or boils; a temperature with "
            "a vapour fraction may stand for it");
    if (named == nullptr)
        return read_heat_curve(fluid, *stream.pressure, stream.mass_flow, notices);
    try {
        return {*named->substance, *stream.pressure};
    } catch (const InputError& error) {
        node["pressure"].refuse(error.rule() + "; beyond that, state the stream's phase");
    }
}

/// Reads the ends of a steam stream, allowing for the rounded saturation temperature that people
/// often write at either end.
void read_steam_ends(const Node& node, const Stream& stream, PhaseEnds& ends) {
    const PhaseCurve& curve = *ends.curve;
    const auto [liquid, vapour] = curve.two_phase();
    const double boiling = curve.at(vapour).temperature;
    const End inlet{node, "inlet"};
    const End outlet{node, "outlet"};
    const double superheat = stream.inlet_temperature.value_or(boiling) - boiling;
    if (!inlet.fraction && superheat < -same_saturation)
        inlet.temperature.refuse(text(
            "steam at ", bar_absolute(curve.pressure()), " condenses at ", degrees(boiling),
            "; is its pressure gauge or absolute? For saturated steam, leave the temperature out"));
    ends.inlet = inlet.fraction || superheat > 0.0 ? inlet.enthalpy(curve) : vapour;
    const bool leaves_saturated = !outlet.fraction &&
                                  (superheat < same_saturation || outlet.rounds(boiling)) &&
                                  Range{boiling, boiling + same_saturation}.contains(
                                      stream.outlet_temperature.value_or(unlimited));
    ends.outlet = leaves_saturated ? liquid : outlet.enthalpy(curve);
    ends.usual_outlet = liquid;
}

void check_direction(const Node& node, Side side, const PhaseEnds& ends) {
    const auto outlet = ends.outlet ? ends.outlet : ends.usual_outlet;
    if (!ends.inlet || !outlet ||
        (side == Side::hot ? *outlet < *ends.inlet : *outlet > *ends.inlet))
        return;
    for (const char* key : {"outlet_vapour_fraction", "outlet_temperature", "inlet_vapour_fraction",
                            "inlet_temperature"})
        if (node[key])
            node[key].refuse(text(
                "the ", name_of(side), " stream must leave with ",
                side == Side::hot ? "less" : "more", " heat than it enters with. It boils at ",
                degrees(ends.curve->at(ends.curve->two_phase().min).temperature),
                side == Side::cold && *ends.inlet > ends.curve->two_phase().min
                    ? ", so a hotter feed flashes: state the inlet_vapour_fraction that it then has"
                    : "; are hot and cold swapped, or inlet and outlet?"));
    node["fluid"].refuse("takes up no heat before its dew point");
}

/// Returns the curve's temperature at this enthalpy. The stated temperature is returned if the two
/// agree, so that it keeps its exact value.
double temperature_at(const PhaseCurve& curve, double enthalpy, std::optional<double> stated) {
    const double found = curve.at(enthalpy).temperature;
    return stated && std::abs(*stated - found) < 1e-6 ? *stated : found;
}

/// Returns the phase that the stream keeps throughout, or nothing if it may change phase.
std::optional<Phase> only_phase(const PhaseEnds& ends, Side side) {
    const auto& hotter = side == Side::hot ? ends.inlet : ends.outlet;
    const auto& colder = side == Side::hot ? ends.outlet : ends.inlet;
    if (hotter && *hotter <= ends.curve->two_phase().min) return Phase::liquid;
    if (colder && *colder >= ends.curve->two_phase().max) return Phase::gas;
    return std::nullopt;
}

/// Reads the fluid as single-phase. This serves a stream that is saturated at one end and moves
/// away from saturation.
void use_one_phase(const Node& fluid, Phase phase, Stream& stream, Notices& notices) {
    stream.phase = phase;
    stream.fluid = read_fluid(fluid, stream, notices);
    if (stream.fluid.phase == Phase::gas && phase == Phase::liquid)
        fluid.refuse("is liquid throughout; name it water");
    const Range& range = stream.fluid.temperatures;
    for (std::optional<double>* end : {&stream.inlet_temperature, &stream.outlet_temperature})
        if (*end && std::abs(std::clamp(**end, range.min, range.max) - **end) < 1e-6)
            *end = std::clamp(**end, range.min, range.max);
}

Fluid saturated_fluid(const Node& node, const NamedFluid& named, const PhaseCurve& curve,
                      Side side) {
    if (node.shape() == Key::Shape::section)
        for (const Node& member : node.members())
            if (member.name() != "name")
                member.refuse(
                    "cannot stand for both phases; to change a property, give the fluid as a "
                    "heat_curve");
    Fluid fluid = side == Side::hot ? *curve.vapour() : *curve.liquid();
    fluid.identify_as(named.make({curve.pressure(), std::nullopt, Phase::gas}));
    fluid.one_phase = at_least(curve.temperatures().min);
    fluid.source = curve.liquid()->source;
    if (curve.vapour()->source != fluid.source && !curve.liquid()->is_aqueous)
        fluid.source += ". Its vapour: " + curve.vapour()->source;
    return fluid;
}

Fluid heat_curve_fluid(const PhaseCurve& curve, Side side) {
    Fluid fluid = constant_fluid(side == Side::hot ? curve.at(curve.two_phase().max).vapour
                                                   : curve.at(curve.two_phase().min).liquid);
    fluid.source = "the case's heat curve";
    return fluid;
}

}  // namespace

std::optional<double> saturation_pressure_in(const Node& node, Side side) {
    const NamedFluid* named = named_fluid_in(node["fluid"]);
    const End inlet{node, "inlet"};
    const End outlet{node, "outlet"};
    if (named == nullptr || named->substance == nullptr ||
        (!inlet.has_both() && !outlet.has_both()))
        return std::nullopt;
    const auto is_mixed = [](const End& end) {
        return end.has_both() && end.fraction.number() > 0.0 && end.fraction.number() < 1.0;
    };
    // The pressure can be inferred only from an end that is known to be saturated. A kettle's
    // outlet is saturated, but neither end of a condenser need be.
    if (side == Side::hot && inlet.has_both() && outlet.has_both() && !is_mixed(inlet) &&
        !is_mixed(outlet) &&
        std::abs(inlet.temperature.number() - outlet.temperature.number()) > same_saturation)
        node["pressure"].refuse(
            "is required, since the inlet may be superheated or the outlet subcooled");
    const Node& saturated = (outlet.has_both() && !is_mixed(inlet) ? outlet : inlet).temperature;
    const Range& liquid = named->substance->facts().liquid;
    if (!(saturated.number() > liquid.min && saturated.number() < liquid.max))
        saturated.refuse(text("built-in ", named->names.front(), " boils only between ",
                              bare(degrees(liquid.min)), " and ", degrees(liquid.max)));
    return named->substance->vapour_pressure(saturated.number());
}

bool has_heat_curve(const Node& node) {
    const Node fluid = node["fluid"];
    return fluid && fluid.shape() == Key::Shape::section && fluid["heat_curve"];
}

bool read_phases(const Node& node, Side side, Stream& stream, Notices& notices) {
    const NamedFluid* named = has_heat_curve(node) ? nullptr : named_fluid_in(node["fluid"]);
    const bool is_steam =
        side == Side::hot && named != nullptr && named->names.front() == "steam" && !stream.phase;
    const bool states_fraction = node["inlet_vapour_fraction"] || node["outlet_vapour_fraction"];
    const bool crosses = !states_fraction && crosses_boiling_point(named, stream);
    if (!is_steam) warn_of_saturated_ends(node, named, stream, notices);
    if (!has_heat_curve(node) && !states_fraction && !is_steam && !crosses) return false;

    PhaseEnds ends{std::make_shared<const PhaseCurve>(read_curve(node, named, stream, notices))};
    const PhaseCurve& curve = *ends.curve;
    if (is_steam) {
        read_steam_ends(node, stream, ends);
    } else {
        ends.inlet = End{node, "inlet"}.enthalpy(curve);
        ends.outlet = End{node, "outlet"}.enthalpy(curve);
    }
    if (named == nullptr) {
        const auto [coldest, hottest] = curve.enthalpies();
        if (!ends.inlet) ends.inlet = side == Side::hot ? hottest : coldest;
        ends.usual_outlet = side == Side::hot ? coldest : std::min(hottest, curve.two_phase().max);
    }
    check_direction(node, side, ends);
    if (ends.inlet)
        stream.inlet_temperature = temperature_at(curve, *ends.inlet, stream.inlet_temperature);
    if (ends.outlet)
        stream.outlet_temperature = temperature_at(curve, *ends.outlet, stream.outlet_temperature);

    if (const auto phase = only_phase(ends, side); phase && named != nullptr) {
        use_one_phase(node["fluid"], *phase, stream, notices);
        return true;
    }
    if (side == Side::cold && !curve.critical_pressure())
        node["fluid"]["critical_pressure"].refuse(
            "is required for a stream that boils; for a mixture, take the mean by moles");
    for (const char* key : {"phase", "scaling"})
        if (node[key]) node[key].refuse("is for a stream that keeps to one phase");
    stream.fluid = named != nullptr ? saturated_fluid(node["fluid"], *named, curve, side)
                                    : heat_curve_fluid(curve, side);
    if (crosses && side == Side::hot && named->names.front() == "water")
        notices.add("water_is_steam", "hot.pressure", "At ", bar_absolute(curve.pressure()),
                    " the hot water enters as steam, and condenses at ",
                    degrees(std::round(10 * curve.at(0.0).temperature) / 10),
                    "; if a liquid was meant, raise its pressure.");
    // The condensing temperature falls with the pressure, so the pressure drop is limited by
    // default.
    if (side == Side::hot && !node["max_pressure_drop"])
        stream.max_pressure_drop = 0.1 * curve.pressure();
    stream.phases = std::move(ends);
    return true;
}

}  // namespace hxopt::io
