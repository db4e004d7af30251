#include "core/shell_and_tube/mechanical/tube_count.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <mutex>
#include <unordered_map>

#include "core/laws/nozzles.hpp"
#include "core/shell_and_tube/correlations/bell_delaware.hpp"
#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/mechanical/thicknesses.hpp"
#include "tube_count_tables/tube_count_law.hpp"

namespace hxopt::shell_and_tube {
namespace {

using tube_counts::Count;
using tube_counts::LayoutPlan;
using tube_counts::LayoutPlans;
using tube_counts::LayoutSpec;

struct SpecHash {
    std::size_t operator()(const LayoutSpec& spec) const {
        // Round dimensions differ only in their high bits, which the rotation brings down.
        std::uint64_t hash = 0;
        for (const double part :
             {spec.shell_diameter, spec.outer_tube_limit, spec.tube_od, spec.pitch,
              spec.top_clearance, spec.bottom_clearance, 100.0 * spec.angle + spec.passes})
            hash = std::rotl((hash ^ std::bit_cast<std::uint64_t>(part)) * 0x9e3779b97f4a7c15, 29);
        return hash;
    }
};

/// Returns the plans for a layout, and remembers them in up to about 40 MB. A search plans
/// thousands of layouts, and a study makes many searches of the same ones.
LayoutPlans plans_for(const LayoutSpec& spec) {
    constexpr std::size_t max_plans_per_shelf = 600;
    struct Shelf {
        std::mutex mutex;
        std::unordered_map<LayoutSpec, LayoutPlans, SpecHash> known;
    };
    // The cache has many shelves, so that threads seldom wait for one another.
    static std::array<Shelf, 251> shelves;
    auto& [mutex, known] = shelves[SpecHash{}(spec) % shelves.size()];
    const std::lock_guard lock{mutex};
    if (const auto found = known.find(spec); found != known.end()) return found->second;
    if (known.size() == max_plans_per_shelf) known.clear();
    return known.emplace(spec, tube_counts::plan_layouts(spec)).first->second;
}

const LayoutPlan& fullest(const LayoutPlans& plans) {
    return plans.halved.tubes > plans.ribbon.tubes ? plans.halved : plans.ribbon;
}

/// A longitudinal baffle needs a horizontal lane through the middle of the bundle.
bool may_halve(const LayoutPlans& plans, const Bundle& bundle) {
    return !bundle.shell_type->has_long_baffle() ||
           plans.halved.pattern == tube_counts::PassPattern::quadrant;
}

const LayoutPlan& plan_holding(const LayoutPlans& plans, const Bundle& bundle) {
    return plans.ribbon.tubes >= bundle.tubes.tubes || !may_halve(plans, bundle) ? plans.ribbon
                                                                                 : fullest(plans);
}

/// The clearances are rounded to a tenth of a millimetre, since they become keys of the design.
NozzleClearances nozzle_clearances_of(const LayoutPlan& plan, const Bundle& bundle) {
    const auto rounded = [&](double room) {
        return std::round(1e4 * std::max(room, bundle.bundle_clearance / 2)) / 1e4;
    };
    return {rounded(plan.top_clearance), rounded(plan.bottom_clearance)};
}

/// A bundle's layout angle is measured to the flow, but a LayoutSpec assumes flow from top to
/// bottom. So 30 and 60 degrees change places where the stream crosses from side to side.
LayoutSpec spec_as_crossed(const SolvedCase& solved, const Bundle& bundle) {
    LayoutSpec spec = full_layout_spec(bundle);
    if (has_upright_cuts(solved.duty(), bundle) && is_triangular(bundle.layout))
        spec.angle = 90 - spec.angle;
    return spec;
}

Bundle with_usual_rear_head(const SolvedCase& solved, Bundle bundle) {
    bundle.rear_head = 0;
    bundle.bundle_clearance = standard_bundle_clearance(solved, bundle);
    return bundle;
}

}  // namespace

std::optional<Count> tabled_count(const Bundle& bundle, tube_counts::Fill fill) {
    if (bundle.table_option != 0)
        return tube_counts::look_up(bundle.table_option, bundle.shell_diameter, bundle.passes,
                                    fill);
    const auto tubes =
        tube_counts::estimated_count(bundle.field(), bundle.shell_diameter, bundle.passes, fill);
    return tubes ? std::optional{Count{*tubes, tube_counts::Source::estimated}} : std::nullopt;
}

LayoutSpec full_layout_spec(const Bundle& bundle) {
    return {bundle.shell_diameter,
            bundle.outer_tube_limit(),
            bundle.tube.od,
            bundle.tube_pitch,
            static_cast<int>(bundle.layout),
            bundle.passes,
            bundle.type == BundleType::u_tube};
}

LayoutSpec layout_spec(const SolvedCase& solved, const Bundle& bundle) {
    LayoutSpec spec = spec_as_crossed(solved, bundle);
    if (!bundle.shell_type->nozzles_face_bundle) return spec;
    const auto room = [&](const NozzleFlow& flow, double bore, bool has_plate) {
        // The entrance area is at most the nozzle's, since a nozzle that is itself too fast gains
        // nothing from more. Itemised end losses also ask for at least half the nozzle's area,
        // since a slow nozzle is wasted on less.
        const double nozzle = circle_area(bore);
        const double area =
            std::clamp(flow.mass_flow / std::sqrt(max_entrance_flux * flow.density),
                       solved.spec().model.itemises_end_losses ? nozzle / 2 : 0.0, nozzle);
        constexpr double step = 0.002;
        const double needed =
            step * std::ceil(tube_counts::clearance_for_nozzle(spec, bore, area, has_plate) / step);
        return needed > bundle.bundle_clearance / 2 ? needed : 0.0;
    };
    const Flow& flow = solved.flow(bundle.shell_side());
    spec.top_clearance = room({inlet_flow(solved, bundle, bundle.shell_side()), flow.fluid.density},
                              bundle.shell_nozzle, has_impingement_plate(solved, bundle));
    spec.bottom_clearance = room(shell_outflow(solved, bundle),
                                 outlet_bore(solved, bundle, bundle.shell_side()), false);
    // Empty windows make every tube pass through every baffle, and each baffle needs some metal
    // between its last holes and its edge.
    constexpr double edge = 0.003;
    if (bundle.has_empty_windows())
        for (double* kept : {&spec.top_clearance, &spec.bottom_clearance})
            *kept = std::max(*kept, bundle.empty_cut * bundle.shell_diameter + edge);
    return spec;
}

std::optional<CountedTubes> standard_count(const SolvedCase& solved, const Bundle& bundle) {
    const bool lays_out = solved.spec().model.lays_out_tubes;
    const bool is_in_tables = bundle.is_in_count_tables();
    const std::optional<Count> tabled =
        tabled_count(bundle, has_impingement_plate(solved, bundle) ? tube_counts::Fill::reduced
                                                                   : tube_counts::Fill::full);
    const Bundle usual = with_usual_rear_head(solved, bundle);
    const double usual_clearance = usual.bundle_clearance;
    if (!lays_out && is_in_tables &&
        (!tabled ||
         (bundle.bundle_clearance == usual_clearance && !solved.spec().model.itemises_end_losses)))
        return tabled ? std::optional{CountedTubes{*tabled}} : std::nullopt;
    if (!tabled && bundle.table_option != 0) return std::nullopt;

    const LayoutPlans plans = plans_for(layout_spec(solved, bundle));
    int most = tabled ? tabled->tubes : std::numeric_limits<int>::max();
    if (tabled && bundle.bundle_clearance != usual_clearance) {
        const int legs = bundle.type == BundleType::u_tube ? 2 : 1;
        most = legs *
               static_cast<int>(1.0 * most / legs * fullest(plans).tubes /
                                std::max(1, fullest(plans_for(layout_spec(solved, usual))).tubes));
    }
    // A vertical pass lane lets the shell stream bypass the tubes, so it must gain more in tubes
    // than it loses in film coefficient. The loss is taken as a third of Bell-Delaware's, since the
    // shell-side film is only part of the resistance.
    const double bypass =
        lays_out ? plans.halved.lanes.upright / 2 /
                       (bundle.shell_diameter * (1 - bundle.tube.od / bundle.tube_pitch))
                 : 0.0;
    const bool is_halved =
        may_halve(plans, bundle) &&
        std::min(most, plans.halved.tubes) * bell_delaware::bypass_correction(bypass / 3, false) >
            std::min(most, plans.ribbon.tubes);
    const LayoutPlan& plan = is_halved ? plans.halved : plans.ribbon;
    const int tubes = lays_out || !is_in_tables || bundle.bundle_clearance > usual_clearance
                          ? std::min(most, plan.tubes)
                          : most;
    if (tubes < bundle.passes) return std::nullopt;
    return CountedTubes{
        {tubes, tabled && tubes == tabled->tubes ? tabled->source : tube_counts::Source::laid_out},
        lays_out ? plan.lanes : tube_counts::PassLanes{},
        nozzle_clearances_of(plan, bundle)};
}

int full_count(const SolvedCase& solved, const Bundle& bundle) {
    return fullest(plans_for(full_layout_spec(with_usual_rear_head(solved, bundle)))).tubes;
}

LayoutPlan plan_for(const SolvedCase& solved, const Bundle& bundle) {
    return plan_holding(plans_for(layout_spec(solved, bundle)), bundle);
}

bool fits_between_its_clearances(const SolvedCase& solved, const Bundle& bundle) {
    constexpr double rounding = 1e-4;
    LayoutSpec spec = spec_as_crossed(solved, bundle);
    spec.top_clearance = std::max(0.0, bundle.nozzle_clearances.inlet - rounding);
    spec.bottom_clearance = std::max(0.0, bundle.nozzle_clearances.outlet - rounding);
    return plan_holding(plans_for(spec), bundle).tubes >= bundle.tubes.tubes;
}

NozzleClearances clearances_left_by_count(const SolvedCase& solved, const Bundle& bundle) {
    LayoutSpec spec = spec_as_crossed(solved, bundle);
    const auto fullest_plan = [&] {
        const LayoutPlans plans = plans_for(spec);
        return may_halve(plans, bundle) ? fullest(plans) : plans.ribbon;
    };
    LayoutPlan holding = fullest_plan();
    for (Range room{0.0, bundle.shell_diameter * std::max(0.25, bundle.empty_cut + 0.01)};
         room.max - room.min > 0.002;) {
        spec.top_clearance = spec.bottom_clearance = (room.min + room.max) / 2;
        const LayoutPlan plan = fullest_plan();
        const bool holds = plan.tubes >= bundle.tubes.tubes;
        (holds ? room.min : room.max) = spec.top_clearance;
        if (holds) holding = plan;
    }
    if (has_impingement_plate(solved, bundle))
        holding.top_clearance =
            std::max(holding.top_clearance,
                     tube_counts::clearance_for_nozzle(spec, bundle.shell_nozzle, 0.0, true));
    return nozzle_clearances_of(holding, bundle);
}

BuiltLayout built_layout(const SolvedCase& solved, const Bundle& bundle) {
    BuiltLayout built{layout_spec(solved, bundle), plan_for(solved, bundle), {}};
    const auto replan_if_short = [&](const auto& give_up) {
        if (built.plan.tubes >= bundle.tubes.tubes) return;
        give_up(built.spec);
        built.plan = plan_holding(plans_for(built.spec), bundle);
    };
    replan_if_short([](LayoutSpec& spec) { spec.has_tie_rods = false; });
    replan_if_short([&](LayoutSpec& spec) {
        spec.top_clearance = spec.bottom_clearance = bundle.empty_cut * bundle.shell_diameter;
    });
    built.layout = tube_counts::lay_out(built.spec, built.plan, bundle.tubes.tubes);
    return built;
}

// Each tube has a rectangle of the lattice to itself. No corner of it is 0.91 pitches away, and it
// reaches at most half a pitch above the tube. Empty windows leave only a band of the circle.
double max_tubes_in(const Bundle& bundle) {
    const double reach = std::max(0.0, bundle.centre_circle()) + 1.82 * bundle.tube_pitch;
    double share = 1.0;
    if (bundle.has_empty_windows()) {
        const double band = std::clamp((bundle.shell_diameter * (1 - 2 * bundle.empty_cut) -
                                        bundle.tube.od + bundle.tube_pitch) /
                                           reach,
                                       0.0, 1.0);
        share = 2 / pi * (std::asin(band) + band * std::sqrt(1 - band * band));
    }
    return share * circle_area(reach) / tube_counts::area_per_tube(bundle.field());
}

}  // namespace hxopt::shell_and_tube
