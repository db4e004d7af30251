#include "core/hairpin/hairpin_model.hpp"

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "core/hairpin/hairpin_keys.hpp"
#include "core/hairpin/performance.hpp"
#include "core/hairpin/turton.hpp"
#include "core/laws/effectiveness.hpp"
#include "core/rating/design_conditions.hpp"
#include "core/shell_and_tube/reporting/tube_notices.hpp"

namespace hxopt::hairpin {
namespace {

std::string summary_of(const Hairpin& hairpin) {
    const Bundle& leg = hairpin.leg;
    return text("Hairpin ", std::lround(leg.shell_diameter * 1e3), "-",
                std::lround(hairpin.length * 1e3),
                leg.shells() > 1 ? text(" (", leg.series, "S x ", leg.parallel, "P)") : "", ", ",
                hairpin.is_double_pipe() ? "double pipe of " : text(leg.tubes.tubes, " x "),
                leg.tube.od * 1e3, " mm", leg.tube.bwg != 0 ? text(" BWG ", leg.tube.bwg) : "",
                ", ", name_of(leg.tube_side), " inside");
}

void describe_streams(Rating& rating, const CaseConstants& constants, const Hairpin& hairpin,
                      const Performance& performance) {
    const Bundle& leg = hairpin.leg;
    for (const Side side : both_sides) {
        const bool is_inner = side == leg.tube_side;
        const double area_ratio = is_inner ? leg.tube.od / leg.tube.bore() : 1.0;
        StreamRating& stream = rating.streams[side];
        stream.location = hairpin.is_double_pipe() ? (is_inner ? "inner pipe" : "annulus")
                                                   : (is_inner ? "U-tubes" : "outer pipe");
        stream.velocity =
            is_inner ? constants.tube_velocity_of(leg) : outer_velocity(constants.solved, hairpin);
        stream.reynolds =
            is_inner ? constants.tube_reynolds_of(leg) : outer_reynolds(constants.solved, hairpin);
        stream.film_coefficient = area_ratio / performance.resistances.film[side];
        stream.fouling = constants.solved.stream(side).fouling_at(stream.velocity);
        stream.nozzle_pressure_drop = performance.nozzle_loss[side];
    }
}

Notices notices_for(const SolvedCase& solved, const Hairpin& hairpin, const Rating& rating) {
    const Bundle& leg = hairpin.leg;
    Notices out;
    for (const Side side : both_sides)
        out.append(shell_and_tube::duct_notices(solved.duty(), side, rating.streams[side].reynolds,
                                                side == leg.tube_side ? "Tube-side" : "The outer",
                                                "design.units_in_parallel"));
    out.append(shell_and_tube::metal_notices(solved, leg));
    out.append(shell_and_tube::stream_and_metal_notices(
        solved, leg, {can_be_cleaned(hairpin), can_be_cleaned(hairpin)}));
    out.append(shell_and_tube::entrance_notices(solved, leg));
    if (const int room =
            tube_counts::plan_layouts(lattice_in(leg.shell_diameter, leg.tube.od)).ribbon.tubes;
        !hairpin.is_double_pipe() && room < leg.tubes.tubes)
        out.add("tubes_do_not_fit", "design.tube_count", "A layout on a pitch of ",
                multitube_pitch_ratio, " diameters holds ", room, " tubes, not ", leg.tubes.tubes,
                ".");
    if (solved.spec().economics.purchase_cost) return out;
    if (hairpin.unit_area() > turton_areas.max)
        out.add("price_area_range", "economics.purchase_cost",
                "The hairpin is outside the range of Turton's price, up to ",
                Amount{turton_areas.max, Dimension::area, text(turton_areas.max, " m2")}, ".");
    if (solved.design_pressure() > turton_highest_pressure)
        out.add("price_pressure_range", "economics.purchase_cost",
                "The design pressure is outside the range of Turton's price, up to ",
                bar_gauge(turton_highest_pressure), ".");
    return out;
}

Section construction_section(const SolvedCase& solved, const Hairpin& hairpin) {
    using enum Dimension;
    Section section{
        "construction",
        "Construction",
        {{"hairpin_type", "Type",
          std::string{hairpin.is_double_pipe() ? "double pipe" : "multitube"}},
         {"unit_area", "Area of a hairpin", hairpin.unit_area(), area},
         {"tube_bore", "Tube bore", hairpin.leg.tube.bore(), small_length},
         {"hydraulic_diameter", "Outer hydraulic diameter", hairpin.hydraulic_diameter(),
          small_length},
         {"leg_distance", "Between the legs' axes", 2 * hairpin.bend_radius(), small_length}}};
    if (hairpin.unit_area() < turton_areas.min && !solved.spec().economics.purchase_cost)
        section.entries.push_back({"price_source", "Price is", std::string{"scaled down"}});
    return section;
}

Section mechanical_section(const SolvedCase& solved, const Hairpin& hairpin, double mass) {
    const Bundle& leg = hairpin.leg;
    std::vector<Entry> entries = design_conditions(
        solved, by_side(leg.tube_side, &leg.tube_material->metal, leg.shell_material));
    entries.push_back({"shell_thickness", "Outer pipe wall", outer_wall(solved, hairpin),
                       Dimension::small_length});
    const double section =
        circle_area(leg.shell_diameter) - leg.tubes.tubes * leg.tube.metal_section();
    std::ranges::copy(weights(mass / leg.shells(), section * hairpin.tube_run()),
                      std::back_inserter(entries));
    return {"mechanical", "Mechanical estimate", entries};
}

void describe_service(Rating& rating, const SolvedCase& solved, const Bundle& leg) {
    add_nozzles(rating.nozzles, solved, leg.shell_side(), 'S', *leg.shell_material,
                {{"inlet", leg.shell_nozzle}, {"outlet", leg.shell_nozzle}});
    add_nozzles(rating.nozzles, solved, leg.tube_side, 'T', leg.tube_material->metal,
                {{"inlet", leg.tube_nozzle}, {"outlet", leg.tube_nozzle}});
    if (solved.either_is_in({Service::hydrogen, Service::toxic, Service::lethal, Service::oxygen}))
        rating.requirements.push_back(
            Message::of("Weld the tube joints, and use no packed glands."));
    shell_and_tube::screen_tubular_service(rating, solved, leg);
}

class HairpinModel final : public ExchangerModel {
public:
    [[nodiscard]] std::string_view name() const override { return exchanger_name; }
    [[nodiscard]] std::string_view title() const override { return "Hairpin"; }
    [[nodiscard]] const std::vector<Field>& fields() const override { return design_fields(); }

    [[nodiscard]] Rating rate(const SolvedCase& solved, const Design& design) const override {
        require_modelled(solved.spec());
        const CaseConstants constants{solved};
        const Hairpin hairpin = hairpin_from(solved, design);
        const Performance performance{constants, hairpin};
        Rating rating;
        rating.exchanger = name();
        rating.title = title();
        rating.summary = summary_of(hairpin);
        rating.design = design_from(hairpin);
        rating.design_entries = rating.design.entries(fields());
        describe_streams(rating, constants, hairpin, performance);
        performance.check_limits(constants, hairpin, rating);
        rating.details = {construction_section(solved, hairpin)};
        rating.mechanical = mechanical_section(solved, hairpin, performance.totals.mass);
        rating.notices = notices_for(solved, hairpin, rating);
        const auto parts = parts_of(solved, hairpin);
        complete_rating(rating, solved,
                        {performance.resistances, solved.duty().counterflow, performance.films, 1.0,
                         performance.overdesign, performance.totals, parts});
        describe_service(rating, solved, hairpin.leg);
        return rating;
    }

    [[nodiscard]] double effectiveness(const Rating& /*rating*/, const Duty& duty,
                                       double ntu) const override {
        return counterflow_effectiveness(ntu, duty.capacity_ratio);
    }
};

}  // namespace

const ExchangerModel& model() {
    static const HairpinModel instance;
    return instance;
}

void require_modelled(const Case& spec) {
    if (spec.streams.hot.phases || spec.streams.cold.phases)
        throw InputError{"exchanger", std::string{exchanger_name},
                         "a change of phase in a hairpin is not modelled; use shell_and_tube"};
    if (spec.streams.cold.scaling)
        throw InputError{"cold.scaling", "",
                         "is not modelled in a hairpin; use shell_and_tube, or a fixed fouling"};
}

}  // namespace hxopt::hairpin
