#include "problems/shell_and_tube/listing/bundle_floor.hpp"

#include <boost/container/small_vector.hpp>

#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/mechanical/masses.hpp"
#include "core/shell_and_tube/mechanical/shell_price.hpp"
#include "core/shell_and_tube/stages/practice_checks.hpp"

namespace hxopt::shell_and_tube {

BundleFloor::BundleFloor(const CaseConstants& constants, const Choices& choices, Bundle bundle)
    : m_constants(constants),
      m_tube_impact(net_impact(bundle.tube_material->metal,
                               constants.solved.spec().economics.recycled_fraction)) {
    const SolvedCase& solved = constants.solved;
    Construction{}.apply_to(bundle);
    bundle.series = bundle.parallel = 1;
    bundle.shell_nozzle = bundle.tube_nozzle = widest_nozzle(bundle, bundle.shell_side());
    // The price is a straight line in the tube count up to a full shell, and steeper beyond.
    bundle.tubes.tubes = 2;
    const PurohitPrice with_two = price_of(solved, bundle);
    bundle.tubes.tubes = 1;
    const PurohitPrice with_one = price_of(solved, bundle);
    const Walls walls{solved, bundle};
    const auto vessel = [&](double length) {
        const VesselParts parts = parts_of(walls, bundle, length);
        return add_up(std::array{parts.shell, parts.channels},
                      solved.spec().economics.recycled_fraction);
    };
    m_vessel = vessel(0.0);
    const MetalTotals one_metre = vessel(1.0);
    m_vessel_per_length = {one_metre.mass - m_vessel.mass, one_metre.impact - m_vessel.impact};
    m_lengths.reserve(choices.length.values.size());
    for (const double length : choices.length.values) {
        LimitsMet met;
        check_length(constants, bundle, length, met);
        check_length_practice(solved, length, met);
        if (!met.all || !(bundle.baffled_length(length) > 0.0)) continue;
        const double area = bundle.area(length);
        const double one = with_one.shell(area, length);
        const double per_tube = with_two.shell(2 * area, length) - one;
        if (!std::isfinite(one) && !solved.spec().economics.purchase_cost) continue;
        // Only the oddest price factors make a tube lower the price, and then there is no floor.
        const bool rises = per_tube >= 0.0;
        m_lengths.push_back({length, area / bundle.tube.od, rises ? one - per_tube : 0.0,
                             rises ? per_tube : 0.0, met.surcharge});
        m_empty.lower_to({solved, totals(bundle, m_lengths.back(), 0.0), met.surcharge});
    }
    if (m_lengths.empty()) return;
    const double price_per_tube =
        solved.spec().economics.purchase_cost
            ? 0.0
            : std::ranges::min(m_lengths, {}, &OfLength::price_per_tube).price_per_tube;
    m_per_tube = {solved,
                  {just_below * m_lengths.front().area_per_diameter * bundle.tube.od,
                   just_below * price_per_tube * constants.price_scale,
                   0.0,
                   0.0,
                   {}},
                  0.0};
}

Totals<double> BundleFloor::totals(const Bundle& bundle, const OfLength& of, double tubes) const {
    const double shells = just_below * bundle.shells();
    const double area = tubes * of.area_per_diameter * bundle.tube.area_diameter();
    const auto& law = m_constants.solved.spec().economics.purchase_cost;
    const double price = law ? law->price(area) : of.empty_price + tubes * of.price_per_tube;
    const double tube_mass = tubes * bundle.tube.metal_section() * of.area_per_diameter / pi *
                             bundle.tube_material->metal.density;
    return {shells * area,
            shells * price * m_constants.price_scale,
            shells * (m_vessel.mass + of.length * m_vessel_per_length.mass + tube_mass),
            shells * (m_vessel.impact + of.length * m_vessel_per_length.impact +
                      tube_mass * m_tube_impact),
            {}};
}

/// This walks the shells in series and the lengths of one family. More tubes give more area and a
/// lower pressure drop, and fewer give a higher film coefficient. So it takes each at its best, and
/// raises the fewest tubes to what the duty needs until that gains little.
class FamilyBounds::Walk {
public:
    Walk(const FamilyBounds& bounds, const BundleFamily& family, const Incumbents& incumbents)
        : m_bounds(bounds),
          m_constants(bounds.m_constants),
          m_solved(m_constants.solved),
          m_family(family),
          m_incumbents(incumbents),
          m_bundle(family.bundle),
          m_side(m_bundle.tube_side) {
        m_bundle.tubes.tubes = 1;
        m_in_one_tube = m_constants.tube_velocity_of(m_bundle);
        m_velocities = m_constants.tube_velocities(m_bundle);
        const Range& allowed = m_velocities.allowed;
        m_tubes =
            family.tubes.overlap({just_below * m_in_one_tube / allowed.max,
                                  just_above * m_in_one_tube / std::max(allowed.min, 1e-300)});
        m_diameter_ratio = m_bundle.tube.area_diameter() / m_bundle.tube.bore();
        m_between_films = m_solved.stream(m_bundle.shell_side()).fouling_at(0.0) +
                          m_solved.stream(m_side).fouling * m_diameter_ratio +
                          m_bundle.tube.resistance(m_bundle.wall_conductivity.value_or(
                              m_bundle.tube_material->metal.conductivity));
    }

    DesignBound run() {
        m_bundle.series = static_cast<int>(m_bounds.m_choices.series.values.front());
        if (m_tubes.is_empty() ||
            !is_affordable(m_tubes.min, check_velocities(m_tubes.min).surcharge))
            return DesignBound::of_nothing();
        flows_in(m_tubes.max, m_slowest);
        for (int round = 0;; ++round) {
            const double fewest = m_tubes.min;
            const DesignBound lowest = walk();
            if (lowest.is_of_nothing() || round == 3 || m_tubes.min < 1.08 * fewest) return lowest;
        }
    }

private:
    void flows_in(double tubes, PerZone<TubeFlow>& flows) const {
        if (m_solved.flow(m_side).change) return;
        const double flow =
            m_solved.flow(m_side).mass_flow * m_bundle.passes / (m_bundle.parallel * tubes);
        for (const Zone& zone : m_solved.duty().zones)
            flows.emplace_back(zone.sides[m_side].fluid, flow, m_bundle.tube.bore(),
                               zone.sides[m_side].viscosity_spread);
    }

    /// The film coefficient in the fewest tubes is the same for any number of shells in series.
    double max_film(double fewest_tubes, const BundleFloor::OfLength& of, std::size_t zone) {
        if (m_fastest.size() == 0) flows_in(fewest_tubes, m_fastest);
        const auto length = static_cast<std::size_t>(&of - m_family.floor.lengths().data());
        double& film = m_films[length * m_fastest.size() + zone];
        if (film == 0.0) film = m_fastest[zone].film(of.length);
        return film;
    }

    [[nodiscard]] LimitsMet check_velocities(double fewest_tubes) const {
        LimitsMet met;
        if (m_velocities.usual_min > 0.0)
            m_solved.rule(m_velocities.slow_rule)(Limit::tube_velocity,
                                                  just_above * m_in_one_tube / fewest_tubes,
                                                  m_velocities.usual_min, unlimited, met);
        return met;
    }

    /// Returns the tube-side loss in one shell, apart from the nozzles, as a part that is fixed and
    /// one per metre.
    [[nodiscard]] std::pair<double, double> tube_losses(const WallBounds& wall) const {
        const Flow& flow = m_solved.flow(m_side);
        if (flow.change) return {0.0, 0.0};
        const double factor = just_below * m_solved.stream(m_side).pressure_drop_factor;
        const double head = flow.fluid.density * square(m_in_one_tube / m_tubes.max) / 2;
        const double friction = wall.min_tube_friction([&](std::size_t zone) {
            return m_slowest[zone].friction() * m_slowest[zone].velocity_head();
        });
        return {factor * head *
                    return_heads(m_bundle.passes, m_bundle.type == BundleType::u_tube, unlimited),
                factor * m_bundle.passes * friction / m_bundle.tube.bore()};
    }

    [[nodiscard]] double certain_surcharge() const {
        return m_family.surcharge + m_solved.piping_surcharge(m_bundle.shells());
    }

    /// Returns false if the shells are not wanted even with the fewest tubes, at any length.
    [[nodiscard]] bool is_affordable(double fewest_tubes, double slow_surcharge) const {
        DesignBound bare = DesignBound{}
                               .plus(m_family.floor.cheapest(fewest_tubes), m_bundle.shells())
                               .plus(m_family.nozzles, series_of_nozzles());
        bare.surcharge += certain_surcharge() + slow_surcharge;
        return bare.is_open(m_solved, m_incumbents);
    }

    DesignBound walk() {
        DesignBound lowest = DesignBound::of_nothing();
        const double fewest = m_tubes.min;
        if (!check_velocities(fewest).all) return lowest;
        const double slow_surcharge = check_velocities(fewest).surcharge;
        m_fastest = {};
        m_films.assign(m_family.floor.lengths().size() * m_solved.duty().zones.size(), 0.0);
        m_tubes.min = unlimited;
        for (const double series : m_bounds.m_choices.series.values) {
            m_bundle.series = static_cast<int>(series);
            if (!is_affordable(fewest, slow_surcharge) ||
                (series > 1 && placement_fault(m_solved, m_bundle)))
                break;
            const Arrangement& arrangement = m_bounds.arrangement_of(m_bundle);
            if (arrangement.f_factor >= std::max(m_solved.spec().limits.f_factor.min, 1e-9) &&
                !walk_lengths(arrangement, fewest, lowest))
                break;
        }
        return lowest;
    }

    /// The loss in the nozzles of a stream that changes phase does not add up over the shells in
    /// series.
    [[nodiscard]] double series_of_nozzles() const {
        return m_solved.duty().changes_phase() ? 1 : m_bundle.series;
    }

    /// Returns false if more shells in series would lose too much pressure at any length.
    bool walk_lengths(const Arrangement& arrangement, double fewest, DesignBound& lowest) {
        const double surcharge = certain_surcharge();
        const Duty& duty = m_solved.duty();
        const WallBounds& wall = arrangement.wall;
        const double film_scale = m_diameter_ratio / m_solved.stream(m_side).film_factor;
        const PerZone<double>* shell_film = m_family.max_shell_film;
        const double outside =
            m_between_films +
            (shell_film == nullptr
                 ? 0.0
                 : wall.min_resistance(m_bundle.shell_side(),
                                       [&](std::size_t zone) { return 1 / (*shell_film)[zone]; }));
        const double tubes_per_resistance = just_below * duty.heat /
                                            (arrangement.f_factor * duty.counterflow_difference *
                                             m_bundle.shells() * m_bundle.tube.area_diameter());
        const auto tube_resistance = [&](const BundleFloor::OfLength& of) {
            return wall.min_resistance(
                m_side, [&](std::size_t zone) { return film_scale / max_film(fewest, of, zone); });
        };
        const auto [fixed_loss, loss_per_metre] = tube_losses(wall);
        const double hard_excess = 1 + std::max(m_solved.min_overdesign(unlimited), -1.0);
        // A longer tube has no better film, so the last one that was worked out bounds the next.
        double inside = 0.0;
        bool is_exact = false;
        for (const BundleFloor::OfLength& of : m_family.floor.lengths()) {
            const double loss = m_bundle.series * (fixed_loss + of.length * loss_per_metre);
            if (loss > m_solved.allowed_pressure_drop(m_side)) break;
            const auto needed = [&] {
                return tubes_per_resistance * (outside + inside) / of.area_per_diameter;
            };
            if (hard_excess * needed() > m_tubes.max) continue;
            if (!is_exact) inside = tube_resistance(of);
            is_exact = is_exact || std::ranges::all_of(m_fastest, [](const TubeFlow& flow) {
                           return flow.reynolds() >= turbulent_tube_reynolds;
                       });
            double tubes = std::max(fewest, hard_excess * needed());
            DesignBound bound;
            const auto is_open = [&] {
                if (tubes > m_tubes.max) return false;
                const LimitsMet slow = check_velocities(tubes);
                Totals<double> totals = m_family.floor.totals(m_bundle, of, tubes);
                totals.pressure_drop[m_side] = loss;
                bound = {m_solved, totals, surcharge + of.surcharge + slow.surcharge};
                return slow.all && bound.plus(m_family.nozzles, series_of_nozzles())
                                       .is_open(m_solved, m_incumbents);
            };
            if (!is_open()) continue;
            const double for_spare_area =
                (1 + m_solved.min_overdesign(bound.plus(m_family.nozzles).headroom(m_incumbents))) *
                needed();
            if (for_spare_area > tubes && (tubes = for_spare_area, !is_open())) continue;
            lowest.lower_to(bound);
            m_tubes.min = std::min(m_tubes.min, tubes);
        }
        return m_bundle.series * fixed_loss <= m_solved.allowed_pressure_drop(m_side);
    }

    const FamilyBounds& m_bounds;
    const CaseConstants& m_constants;
    const SolvedCase& m_solved;
    const BundleFamily& m_family;
    const Incumbents& m_incumbents;
    Bundle m_bundle;
    Side m_side;
    /// The tube stream would have this velocity if one tube carried it through all passes.
    double m_in_one_tube;
    Velocities m_velocities;
    Range m_tubes;
    double m_diameter_ratio;
    double m_between_films;
    PerZone<TubeFlow> m_slowest;
    PerZone<TubeFlow> m_fastest;
    boost::container::small_vector<double, 128> m_films;
};

FamilyBounds::FamilyBounds(const CaseConstants& constants, const Choices& choices)
    : m_constants(constants),
      m_choices(choices),
      m_arrangements(2 * shell_types().size() * max_shells * choices.passes.values.size()) {}

const FamilyBounds::Arrangement& FamilyBounds::arrangement_of(const Bundle& bundle) const {
    const std::vector<double>& passes = m_choices.passes.values;
    auto index = static_cast<std::size_t>(std::ranges::find(shell_types(), bundle.shell_type) -
                                          shell_types().begin());
    index = (2 * index + (bundle.tube_side == Side::hot ? 1 : 0)) * max_shells +
            static_cast<std::size_t>(bundle.series - 1);
    index = index * passes.size() +
            static_cast<std::size_t>(std::ranges::find(passes, bundle.passes) - passes.begin());
    return *m_arrangements.at(index, [&] {
        const Profile& profile = m_constants.profile(bundle);
        // The friction gains most from the wall's viscosity in laminar flow, and loses least in
        // turbulent flow.
        const auto exponent = [&](std::size_t zone) {
            return profile.zones[zone][bundle.tube_side].max_log_ratio > 0.0
                       ? laminar_viscosity_exponent
                       : sieder_tate;
        };
        return std::make_unique<Arrangement>(Arrangement{
            profile.f_factor, {m_constants.solved.duty(), profile, bundle.tube_side, exponent}});
    });
}

// Inlining everything makes the walk, which is most of a search, markedly faster.
[[gnu::flatten]] DesignBound FamilyBounds::lowest(const BundleFamily& family,
                                                  const Incumbents& incumbents) const {
    return Walk{*this, family, incumbents}.run();
}

}  // namespace hxopt::shell_and_tube
