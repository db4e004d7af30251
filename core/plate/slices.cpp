#include "core/plate/slices.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/roots.hpp"
#include "core/duty/profile_builder.hpp"
#include "core/laws/effectiveness.hpp"

namespace hxopt::plate {
namespace {

/// A slice is the part of the stack where one pass of each stream overlaps. Heats are fractions of
/// the duty, and a place on a stream's curve is the fraction passed since its hotter end.
struct Slice {
    PerSide<double> flow_share;  ///< The slice takes this fraction of the flow of each pass.
    double area_share = 0.0;
    bool is_aligned = false;  ///< An aligned slice is in parallel flow.
    bool ends_hot_pass = false;
    PerSide<double> inlet = {};  ///< The inlets are places on the streams' curves.
    double heat = 0.0;
    /// The yield is heat / (conductance * inlet temperature difference). It is kept as the first
    /// guess of the next solution.
    double yield = 0.7;

    /// Returns each stream's place at the fraction `along` of the slice from its hot inlet.
    [[nodiscard]] PerSide<double> places_at(double along) const {
        return {inlet.hot + along * heat / flow_share.hot,
                inlet.cold - (is_aligned ? along : 1 - along) * heat / flow_share.cold};
    }
};

struct ColdPass {
    std::vector<Slice> slices;
    double heat = 0.0;
};

class SlicedStack {
public:
    SlicedStack(const Arrangement& arrangement, const Duty& duty)
        : m_duty(duty), m_crosses(arrangement.contact == Contact::crossflow) {
        const auto [hot, cold] = arrangement.passes;
        // The passes are in counterflow where the smaller stream enters, as they are with one zone.
        const int parity = duty.smaller_side == Side::hot ? 0 : hot + cold;
        for (int pass = 0; pass < cold * arrangement.series; ++pass) {
            const int place = pass % cold;
            ColdPass& made = m_passes.emplace_back(ColdPass{{}, 1.0 / (cold * arrangement.series)});
            for (int own = 0; own < hot; ++own) {
                const double overlap = pass_overlap(own, hot, place, cold);
                if (overlap > 0)
                    made.slices.push_back({{overlap / cold, overlap / hot},
                                           overlap / (hot * cold * arrangement.series),
                                           !m_crosses && (own + place + parity) % 2 != 0,
                                           (own + 1) * cold <= (place + 1) * hot});
            }
        }
        m_samples = std::max(2, 48 / (std::min(hot, cold) * arrangement.series));
    }

    /// Returns the fraction of the duty that this conductance passes. It starts from the hot inlet
    /// and the cold outlet, and finds for each cold pass in turn the inlet that leads to its
    /// outlet. It stops well past the whole duty, since only the sign of the error then matters.
    double heat_passed(double conductance) {
        constexpr double far_enough = 1.5;
        Front front;
        for (ColdPass& pass : m_passes) {
            Front next;
            const auto excess = [&](double heat) {
                next = solve_pass(pass, front, front.cold_outlet + heat, conductance);
                return front.cold_outlet + heat - next.cold_outlet;
            };
            pass.heat = find_rising_root(excess, pass.heat, 0.6,
                                         {-1.0, far_enough - front.cold_outlet}, 1e-9);
            if (front.cold_outlet + pass.heat >= far_enough - 1e-9) return far_enough;
            front = next;
        }
        return front.cold_outlet;
    }

    /// Returns the profile at the conductance of the last call to `heat_passed`.
    [[nodiscard]] Profile profile(double f_factor) const {
        ProfileBuilder builder{m_duty};
        for (const ColdPass& pass : m_passes) {
            for (const Slice& slice : pass.slices) {
                const auto weight = [&](int sample) {
                    return 1 /
                           std::max(
                               std::abs(difference(slice.places_at((sample + 0.5) / m_samples))),
                               1e-9);
                };
                double whole = 0.0;
                for (int sample = 0; sample < m_samples; ++sample) whole += weight(sample);
                for (int sample = 0; sample < m_samples; ++sample) {
                    const PerSide<double> from = slice.places_at(1.0 * sample / m_samples);
                    const PerSide<double> to = slice.places_at((sample + 1.0) / m_samples);
                    builder.add({{from.hot, to.hot}, {from.cold, to.cold}},
                                slice.area_share * weight(sample) / whole);
                }
            }
        }
        return builder.finish(f_factor);
    }

private:
    /// Holds the state between two cold passes. The heat passed so far is also the place of the
    /// next cold pass's outlet.
    struct Front {
        double hot_inlet = 0.0;  ///< The current hot pass enters at this place.
        double cold_outlet = 0.0;
    };

    [[nodiscard]] double difference(const PerSide<double>& places) const {
        return m_duty.curves.hot.temperature_at(places.hot) -
               m_duty.curves.cold.temperature_at(places.cold);
    }

    Front solve_pass(ColdPass& pass, Front front, double cold_inlet, double conductance) const {
        for (Slice& slice : pass.slices) {
            slice.inlet = {front.hot_inlet, cold_inlet};
            solve_slice(slice, conductance * slice.area_share);
            front.cold_outlet += slice.heat;
            if (slice.ends_hot_pass) front.hot_inlet = front.cold_outlet;
        }
        return front;
    }

    /// Finds the heat of a slice. Its effectiveness uses the streams' mean capacity rates over the
    /// slice, and a conductance that is corrected for how the curves bend within it.
    void solve_slice(Slice& slice, double conductance) const {
        const PerSide<double> inlet{m_duty.curves.hot.temperature_at(slice.inlet.hot),
                                    m_duty.curves.cold.temperature_at(slice.inlet.cold)};
        const double most = conductance * (inlet.hot - inlet.cold);
        slice.heat = 0.0;
        if (std::abs(most) < 1e-13) return;
        const auto excess = [&](double yield) {
            slice.heat = yield * most;
            const PerSide<double> change{
                inlet.hot - m_duty.curves.hot.temperature_at(slice.inlet.hot +
                                                             slice.heat / slice.flow_share.hot),
                m_duty.curves.cold.temperature_at(slice.inlet.cold -
                                                  slice.heat / slice.flow_share.cold) -
                    inlet.cold};
            const double larger =
                std::max({change.hot / slice.heat, change.cold / slice.heat, 1e-12});
            const double ratio =
                std::max(0.0, std::min(change.hot / slice.heat, change.cold / slice.heat)) / larger;
            const double ntu = std::min(
                conductance * larger * bend_of(slice, inlet.hot - inlet.cold, change), 1e3);
            const double effectiveness = m_crosses ? crossflow_effectiveness(ntu, ratio)
                                         : slice.is_aligned
                                             ? parallel_flow_effectiveness(ntu, ratio)
                                             : counterflow_effectiveness(ntu, ratio);
            return yield - effectiveness / (conductance * larger);
        };
        slice.yield = find_rising_root(excess, slice.yield, 1.0, {1e-9, 1.0}, 1e-10);
    }

    /// Returns the mean temperature difference along the curves, divided by that between straight
    /// lines with the same ends.
    [[nodiscard]] double bend_of(const Slice& slice, double inlets_apart,
                                 const PerSide<double>& change) const {
        double straight = 0.0;
        double curved = 0.0;
        for (int sample = 0; sample < m_samples; ++sample) {
            const double along = (sample + 0.5) / m_samples;
            const double if_straight =
                1 - (along * change.hot + (slice.is_aligned ? along : 1 - along) * change.cold) /
                        inlets_apart;
            const double real = difference(slice.places_at(along)) / inlets_apart;
            if (!(if_straight > 0.0)) return 1.0;
            if (!(real > 0.0)) return 0.0;
            straight += 1 / if_straight;
            curved += 1 / real;
        }
        return straight / curved;
    }

    const Duty& m_duty;
    bool m_crosses;
    std::vector<ColdPass> m_passes;  ///< The passes are listed from the hot inlet.
    int m_samples = 0;
};

}  // namespace

Profile profile_of(const Arrangement& arrangement, const Duty& duty) {
    const bool is_counterflow = arrangement.contact == Contact::alternating &&
                                arrangement.passes.hot == arrangement.passes.cold;
    if (is_counterflow) return duty.counterflow;
    if (!duty.is_zoned()) return counterflow_times(duty, f_factor_of(arrangement, duty));
    SlicedStack stack{arrangement, duty};
    const double f_factor = f_factor_where(
        duty, [&](double conductance) { return stack.heat_passed(conductance) - 1; });
    return f_factor == 0.0 ? counterflow_times(duty, 0.0) : stack.profile(f_factor);
}

}  // namespace hxopt::plate
