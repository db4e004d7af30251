#include "core/plate/plate_model.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "core/duty/connections.hpp"
#include "core/plate/condensing_channel.hpp"
#include "core/plate/pack_practice.hpp"
#include "core/plate/plate_notices.hpp"
#include "core/plate/plate_service.hpp"
#include "core/plate/slices.hpp"
#include "core/rating/design_conditions.hpp"
#include "core/rating/phase_rating.hpp"

namespace hxopt::plate {
namespace {

PerSide<int> passes_in(const Design& design) {
    return {design.count_or("hot_passes", 1), design.count_or("cold_passes", 1)};
}

std::string pack_summary(std::string_view title, const Pack& pack) {
    return text(title, " ", std::lround(pack.length * 1e3), " x ", std::lround(pack.width * 1e3),
                pack.units() > 1 ? text(" (", pack.series, "S x ", pack.parallel, "P)") : "", ", ",
                pack.plates, " plates, ", std::round(pack.chevron_angle * 10) / 10, " deg, gap ",
                std::round(pack.gap * 1e5) / 100, " mm, passes ", pack.passes.hot, "/",
                pack.passes.cold);
}

Section pack_mechanical_section(const SolvedCase& solved, const Pack& pack, double mass) {
    std::vector<Entry> entries = design_conditions(solved, {pack.material, pack.material});
    std::ranges::copy(
        weights(mass / pack.units(), (pack.plates + 1) * pack.gap * pack.length * pack.width),
        std::back_inserter(entries));
    return {"mechanical", "Mechanical estimate", entries};
}

Section pack_section(const Correlation& correlation, const Pack& pack, const ChannelPair& pair,
                     const Rating& rating) {
    using enum Dimension;
    Section section{
        "plate_pack",
        "Plate pack",
        {{"correlation", "Correlation", correlation.traits().name},
         {"unit_area", "Area of a unit", pack.unit_area(), area},
         {"stack_height", "Stack height", pack.stack_height(), small_length},
         {"hydraulic_diameter", "Hydraulic diameter", pack.hydraulic_diameter(), small_length},
         {"hot_channels", "Hot channels a pass", pack.channels() / pack.passes.hot, count},
         {"cold_channels", "Cold channels a pass", pack.channels() / pack.passes.cold, count},
         {"hot_friction", "Hot Darcy factor", pair.channels.hot.friction},
         {"cold_friction", "Cold Darcy factor", pair.channels.cold.friction},
         {"cleanliness_factor", "Cleanliness factor", rating.u_fouled / rating.u_clean},
         {"fouling_margin", "Fouling margin",
          (1 + rating.overdesign) * rating.u_clean / rating.u_fouled - 1, fraction},
         {"hot_wall_shear", "Hot wall shear", wall_shear(pair.channels.hot), momentum_flux},
         {"cold_wall_shear", "Cold wall shear", wall_shear(pair.channels.cold), momentum_flux}}};
    if (pack.row != nullptr && !pack.row->name.empty())
        section.entries.insert(section.entries.begin(), {"plate_name", "Plate", pack.row->name});
    return section;
}

}  // namespace

std::vector<Field> PlateModel::fields_with(const std::vector<Field>& own) {
    using enum Dimension;
    std::vector<std::string> metals;
    for (const Material* material : plate_materials()) metals.emplace_back(material->name);
    std::vector<Field> fields{{"plates", "Heat-transfer plates", count, {1, 5000}},
                              {"plate_width", "Plate width", small_length, {0.02, 5.0}},
                              {"chevron_angle", "Chevron angle from the flow", angle, {5.0, 85.0}},
                              {"channel_gap", "Channel gap", small_length, {5e-4, 0.03}},
                              {"plate_thickness", "Plate thickness", small_length, {1e-4, 0.01}},
                              {"enlargement", "Area enlargement", none, {1.0, 2.0}},
                              {"plate_material", "Plate material", none, {}, metals},
                              {"hot_passes", "Hot passes", count, {1, max_passes}},
                              {"cold_passes", "Cold passes", count, {1, max_passes}},
                              {"units_in_series", "Units in series", count, {1, max_units}},
                              {"units_in_parallel", "Units in parallel", count, {1, max_units}}};
    fields.insert(fields.end(), own.begin(), own.end());
    fields.push_back({"wall_conductivity", "Wall conductivity", conductivity, wall_conductivities});
    return fields;
}

void PlateModel::require_modelled(const Case& spec) const {
    if (spec.streams.cold.phases)
        throw InputError{"exchanger", std::string{name()},
                         "boiling between plates is not modelled; a stream boils in a kettle, "
                         "which is shell_and_tube"};
    if (spec.streams.cold.scaling)
        throw InputError{"cold.scaling", "",
                         text("the scaling law holds for turbulent flow in tubes only, and would "
                              "be far too high in the channels of a ",
                              name(), "; use shell_and_tube, or a fixed fouling")};
}

Pack PlateModel::pack_from(const SolvedCase& solved, const Design& design) const {
    Pack pack = usual_pack();
    pack.plates = design.count("plates");
    pack.width = design.number("plate_width");
    pack.chevron_angle = design.number("chevron_angle");
    pack.gap = design.optional_number("channel_gap").value_or(pack.gap);
    pack.thickness = design.optional_number("plate_thickness").value_or(pack.thickness);
    pack.enlargement = design.optional_number("enlargement").value_or(pack.enlargement);
    if (const auto metal = design.optional_word("plate_material"))
        pack.material = find_plate_material(*metal);
    pack.passes = passes_in(design);
    pack.wall_conductivity = design.optional_number("wall_conductivity");
    pack.series = design.count_or("units_in_series", 1);
    pack.parallel = design.count_or("units_in_parallel", 1);
    for (const char* key : {"hot_passes", "units_in_series"})
        if (solved.flow(Side::hot).change && design.count_or(key, 1) > 1)
            throw InputError{text("design.", key), text(design.count(key)), one_vapour_pass};
    finish(solved, design, pack);
    for (const Side side : both_sides)
        if (pack.channels() < pack.passes[side])
            throw InputError{
                "design.plates", text(pack.plates),
                text("must be at least ", 2 * pack.passes[side] - 1, " to give each of ",
                     pack.passes[side], " ", name_of(side), " passes a channel")};
    return pack;
}

Design PlateModel::design_from(const Pack& pack) const {
    Design design;
    design.set("plates", pack.plates);
    design.set("plate_width", pack.width);
    design.set("chevron_angle", pack.chevron_angle);
    design.set("channel_gap", pack.gap);
    design.set("plate_thickness", pack.thickness);
    design.set("enlargement", pack.enlargement);
    design.set("plate_material", std::string{pack.material->name});
    design.set("hot_passes", pack.passes.hot);
    design.set("cold_passes", pack.passes.cold);
    design.set("units_in_series", pack.series);
    design.set("units_in_parallel", pack.parallel);
    if (pack.wall_conductivity) design.set("wall_conductivity", *pack.wall_conductivity);
    write_own_keys(pack, design);
    return design;
}

std::array<Part, 2> PlateModel::parts_of(const SolvedCase& solved, const Pack& pack) const {
    constexpr int end_plates = 2;
    const double plate_volume = pack.enlargement * pack.flow_length() * pack.width * pack.thickness;
    return {Part{"plates", "Plates",
                 pack.units() * (pack.plates + end_plates) * plate_volume * pack.material->density,
                 pack.material},
            Part{"frame", "Frame",
                 pack.units() * frame_volume(pack, solved.design_pressure() - atmosphere) *
                     carbon_steel().density,
                 &carbon_steel()}};
}

Totals<double> PlateModel::hardware(const SolvedCase& solved, const Pack& pack) const {
    const Economics& economics = solved.spec().economics;
    AreaLaw law = price_law();
    law.fixed *= economics.cepci;
    law.factor *=
        economics.cepci * economics.material_factor.value_or(std::max(
                              1.0, pack.material->price_factor / stainless_316().price_factor));
    const MetalTotals metal = add_up(parts_of(solved, pack), economics.recycled_fraction);
    return {pack.units() * pack.unit_area(),
            pack.units() * economics.purchase_cost.value_or(law).price(pack.unit_area()) *
                economics.price_scale_of(name()),
            metal.mass,
            metal.impact,
            {}};
}

double PlateModel::connections_loss(const SolvedCase& solved, const Pack& pack, Side side,
                                    const Channel& channel) const {
    const double multiple = solved.stream(side).pressure_drop_factor * pack.series;
    if (!solved.flow(side).change) return multiple * connection_loss(solved, pack, side, channel);
    const NozzleFlows nozzles{solved.flow(side), side, pack.parallel, solved.spec().model};
    return multiple * (nozzles.inlet_loss(pack.bore.hot) + nozzles.outlet_loss(pack.hot_outlet));
}

double PlateModel::pressure_drop(const SolvedCase& solved, const Pack& pack, Side side,
                                 const Channel& channel) const {
    return drop_per_friction_head(solved, pack, side) * channel.friction * channel.velocity_head +
           connections_loss(solved, pack, side, channel);
}

Totals<double> PlateModel::totals_of(const SolvedCase& solved, const Pack& pack,
                                     const ChannelPair& pair) const {
    Totals<double> totals = hardware(solved, pack);
    for (const Side side : both_sides)
        totals.pressure_drop[side] = pressure_drop(solved, pack, side, pair.channels[side]);
    return totals;
}

template <class Check>
void PlateModel::check_limits(const SolvedCase& solved, const Pack& pack, double f_factor,
                              double overdesign, const Totals<double>& totals,
                              const ChannelPair& pair, Check& check) const {
    const StatedLimits& stated = solved.spec().limits;
    const UnitLimits unit = limits(solved.spec(), pack);
    solved.check_overdesign(overdesign, check);
    for (const Side side : both_sides)
        check_channel(solved, side, pair.channels[side], totals.pressure_drop[side], check);
    check(Limit::f_factor, f_factor, stated.f_factor.min, stated.f_factor.max);
    check(Limit::plates, pack.plates, -unlimited, unit.plates);
    check(Limit::unit_area, pack.unit_area(), -unlimited, unit.area);
    check_rating(solved, unit, check);
    if (pair.solution) {
        NozzleFlows{solved.flow(Side::hot), Side::hot, pack.parallel, solved.spec().model}
            .check_flux(pack.bore.hot, pack.hot_outlet, Side::hot, check);
        check(Limit::driving_force, pair.solution->least_approach, 0.0, unlimited);
    }
    check_pack_practice(solved, pack, pair, overdesign, check);
}

Score PlateModel::score(const SolvedCase& solved, const Pack& pack, double f_factor,
                        const ChannelPair& pair) const {
    const Totals<double> totals = totals_of(solved, pack, pair);
    Score result{
        solved.objectives(totals),
        overdesign_of(solved.duty(), totals.area, f_factor * pair.driving_share(), pair.resistance),
        totals.pressure_drop};
    check_limits(solved, pack, f_factor, result.overdesign, totals, pair, result);
    return result.or_unratable();
}

Rating PlateModel::rate(const SolvedCase& solved, const Design& design) const {
    const Pack pack = pack_from(solved, design);
    require_modelled(solved.spec());
    const Profile profile = profile_of(arrangement_of(pack), solved.duty());
    const ChannelPair pair{solved, pack, profile};
    const Totals<double> totals = totals_of(solved, pack, pair);
    const double f_factor = profile.f_factor;
    const double overdesign =
        overdesign_of(solved.duty(), totals.area, f_factor * pair.driving_share(), pair.resistance);

    Rating rating;
    rating.exchanger = name();
    rating.title = title();
    rating.summary = pack_summary(title(), pack);
    rating.design = design_from(pack);
    rating.design_entries = rating.design.entries(fields());
    if (f_factor == 0.0)
        rating.shortfall =
            text(pack.passes.hot, " hot and ", pack.passes.cold,
                 " cold passes cannot reach these temperatures with any practical "
                 "area; use more passes, equal on both sides, or more units_in_series");
    check_limits(solved, pack, f_factor, overdesign, totals, pair, rating);
    rating.notices = pack_notices(solved, pack, pair);
    Resistances resistances{{}, {}, pair.wall_resistance};
    for (const Side side : both_sides) {
        const Channel& channel = pair.channels[side];
        StreamRating& stream = rating.streams[side];
        stream.location = text(pack.passes[side], pack.passes[side] == 1 ? " pass" : " passes");
        stream.velocity = channel.velocity;
        stream.reynolds = channel.reynolds;
        stream.film_coefficient = channel.film;
        stream.fouling = fouling_on_plates(solved, side);
        stream.nozzle_pressure_drop = connections_loss(solved, pack, side, channel);
        resistances.film[side] = 1 / channel.film;
        resistances.fouling[side] = stream.fouling;
    }
    const auto parts = parts_of(solved, pack);
    complete_rating(rating, solved,
                    {resistances, pair.solution ? pair.solution->as_profile() : profile, pair.films,
                     f_factor * pair.driving_share(), overdesign, totals, parts});
    rating.mechanical = pack_mechanical_section(solved, pack, totals.mass);
    rating.details = {pack_section(correlation_of(solved.spec()), pack, pair, rating)};
    if (pair.solution)
        describe_phase_change(rating, solved,
                              condensing_surface(solved, pack, ZonedChannels{solved, pack}.view()),
                              *pair.solution, "between plates (an estimate)");
    describe_service(rating, solved, pack);
    return rating;
}

double PlateModel::effectiveness(const Rating& rating, const Duty& duty, double ntu) const {
    const Design& design = rating.design;
    return effectiveness_of({contact(), passes_in(design), design.count_or("units_in_series", 1)},
                            duty.smaller_side, duty.capacity_ratio, ntu);
}

}  // namespace hxopt::plate
