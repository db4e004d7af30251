// This file is compiled once for each instruction set, with HXOPT_KERNEL as the name of its one
// exported function. That function inlines everything it calls. Otherwise an inline function
// emitted here could be linked, with its wide instructions, into code that must run on any
// processor.

#include <array>
#include <cstring>

#include <xsimd/xsimd.hpp>

#include "core/rating/score.hpp"
#include "core/shell_and_tube/methods/method_table.hpp"
#include "core/shell_and_tube/stages/overall_performance.hpp"
#include "core/shell_and_tube/stages/practice_checks.hpp"
#include "problems/shell_and_tube/exact/batch.hpp"

namespace hxopt::shell_and_tube {
namespace {

#if defined(HXOPT_SCALAR_KERNEL) || defined(XSIMD_NO_SUPPORTED_ARCHITECTURE)
using Batch = double;
constexpr std::size_t batch_size = 1;
#else
using Batch = xsimd::batch<double>;
constexpr std::size_t batch_size = Batch::size;
#endif

using Lanes = std::array<double, batch_size>;
static_assert(batch_size <= widest_batch);

Batch load(const double* lanes) {
    Batch batch;
    std::memcpy(static_cast<void*>(&batch), lanes, sizeof(batch));
    return batch;
}

/// This is the `check` callable of limits.hpp for a batch. A lane stays open while it meets every
/// limit.
struct LanesMet {
    Mask<Batch> open;
    bool will_scale;
    double max_surcharge;
    Batch surcharge = Batch(0.0);

    void prefer(const Preference& rule, Limit /*limit*/, const Batch& value, double min,
                double max) {
        surcharge += rule.surcharge_on(value, min, max);
        open = open && surcharge <= Batch(max_surcharge);
    }

    void operator()(Limit limit, const Batch& value, double min, double max) {
        const Batch room = batch_slack * (abs(value) + 1.0);
        open = open && value + room >= Batch(min);
        if (!will_scale || (limit != Limit::overdesign && limit != Limit::f_factor))
            open = open && value - room <= Batch(max);
    }
};

Lanes lanes_of(const Batch& batch) {
    Lanes lanes;
    std::memcpy(lanes.data(), &batch, sizeof(batch));
    return lanes;
}

template <class Method>
class BatchRater {
public:
    BatchRater(const Method& method, const BatchRequest& request, BatchRating* ratings)
        : m_method(method), m_request(request), m_screen(request.screen), m_ratings(ratings) {}

    [[nodiscard]] std::size_t written() const { return m_written; }

    void rate_from(std::size_t first) {
        const BundleInService& in_service = m_request.unbaffled.in_service;
        const ShellSideBank& bank = m_request.bank;
        const BaffleSpacing<Batch> spacing{
            in_service.bundle, m_request.unbaffled.tube_length, load(m_request.counts + first),
            load(m_request.inlet_ratios + first), load(m_request.outlet_ratios + first)};
        static constexpr std::array<double, widest_batch> offsets{0, 1, 2, 3, 4, 5, 6, 7};
        // Scale is added later, and lowers the overdesign and the F of an F shell. A lane is
        // therefore not dropped for too high a value of either.
        LanesMet met{
            load(offsets.data()) < Batch(static_cast<double>(m_request.lanes - first)),
            in_service.constants.solved.stream(in_service.bundle.tube_side).scaling.has_value(),
            m_screen.max_surcharge};
        if (screens()) {
            check_spacing(in_service, bank, spacing, met);
            check_spacing_practice(in_service, bank, spacing, met);
        }
        if (!any(met.open)) return;
        const ZoneCrossflows<Batch> flows{m_method, bank, spacing.central};
        const auto ideal_film = [&](std::size_t zone) { return flows[zone].film; };
        if (screens() && m_screen.cuts.rules_out(Cut::best_shell_film, [&] {
                return !any(met.open &&
                            m_screen.wall->template shell_film_may_do<Batch>(
                                ideal_film, m_screen.max_resistance * m_screen.max_correction));
            }))
            return;
        const typename Method::template Compartments<Batch> compartments{bank, spacing, flows};
        for (std::size_t window = 0; window < m_request.windows.size(); ++window) {
            const BaffleWindow& cut = m_request.windows[window];
            LanesMet with_cut = met;
            if (screens()) {
                check_window(in_service.constants, in_service.bundle, cut, with_cut);
                check_window_practice(in_service, bank, cut, spacing, with_cut);
            }
            if (any(with_cut.open))
                rate_window({bank, cut, spacing, flows, compartments}, spacing.baffles, with_cut,
                            first, window);
        }
    }

private:
    using Windows = typename Method::template Windows<Batch>;

    [[nodiscard]] bool screens() const { return m_screen.wall != nullptr; }

    /// Returns the open lanes that pass the screen, taking the film coefficient with the bypass
    /// `for_film` and the pressure drop with the bypass `for_drop`.
    [[nodiscard]] Mask<Batch> screened(const LanesMet& met, const Windows& flow,
                                       const BundleBypass& for_film,
                                       const BundleBypass& for_drop) const {
        if (!screens()) return met.open;
        const auto film = [&](std::size_t zone) { return flow.with(zone, for_film).film; };
        const auto shell = [&](std::size_t zone) { return flow.with(zone, for_drop); };
        const Mask<Batch> strong = met.open && m_screen.wall->template shell_film_may_do<Batch>(
                                                   film, m_screen.max_resistance);
        const Mask<Batch> open =
            !any(strong)
                ? strong
                : strong && m_screen.wall->template min_shell_pressure_drop<Batch>(
                                m_request.unbaffled, shell, film,
                                m_screen.max_overall_resistance) <= Batch(m_screen.max_drop);
        m_screen.cuts.note(Cut::shell_film, [&] { return any(met.open && !strong); });
        m_screen.cuts.note(Cut::shell_pressure_drop, [&] { return any(strong && !open); });
        return open;
    }

    void rate_window(const Windows& flow, const Batch& baffles, const LanesMet& met,
                     std::size_t first, std::size_t window) {
        const std::size_t strips = m_request.bypasses.size() / m_request.windows.size();
        const auto bypasses = m_request.bypasses.subspan(window * strips, strips);
        // Sealing strips raise both the film coefficient and the pressure drop. No choice therefore
        // beats the film coefficient with the most strips, or the pressure drop with the fewest.
        if (!any(screened(met, flow, bypasses.back(), bypasses.front()))) return;
        for (std::size_t strip = 0; strip < strips; ++strip)
            finish(flow, baffles, met, first, window * strips + strip);
    }

    void finish(const Windows& flow, const Batch& baffles, LanesMet met, std::size_t first,
                std::size_t bypass) {
        const BundleBypass& strips = m_request.bypasses[bypass];
        met.open = screened(met, flow, strips, strips);
        if (!any(met.open)) return;
        const BundleInService& in_service = m_request.unbaffled.in_service;
        if (m_screen.checks_walls_first && m_request.unbaffled.tubes.size() > 4) {
            const auto wall_in = [&](std::size_t zone) {
                const ZoneFilms<Batch> films{m_request.unbaffled, zone,
                                             flow.with(zone, strips).film};
                return wall_place(by_side(in_service.bundle.tube_side, films.tube_resistance,
                                          films.shell_resistance));
            };
            in_service.constants.solved.check_wall(
                wall_in(0), wall_in(m_request.unbaffled.tubes.size() - 1), met);
            if (!any(met.open)) return;
        }
        const OverallPerformance<Batch> performance{
            m_request.unbaffled, baffles,
            [&](std::size_t zone) { return flow.with(zone, strips); }};
        if (screens()) check_performance(in_service, performance, met);
        if (!any(met.open)) return;
        const Lanes open = lanes_of(choose<Batch>(met.open, 1.0, 0.0));
        const Lanes overdesign = lanes_of(performance.overdesign);
        const Lanes shell_pressure_drop = lanes_of(performance.shell_pressure_drop);
        const Lanes tube_pressure_drop = lanes_of(performance.tube_pressure_drop);
        const Lanes metal = lanes_of(performance.metal_temperature_difference(in_service));
        const Lanes surcharge = lanes_of(met.surcharge);
        for (std::size_t lane = 0; lane < batch_size; ++lane)
            if (open[lane] != 0.0)
                m_ratings[m_written++] = {first + lane,
                                          bypass,
                                          overdesign[lane],
                                          shell_pressure_drop[lane],
                                          tube_pressure_drop[lane],
                                          metal[lane],
                                          surcharge[lane]};
    }

    const Method& m_method;
    const BatchRequest& m_request;
    BatchScreen m_screen;
    BatchRating* m_ratings;
    std::size_t m_written = 0;
};

}  // namespace

[[gnu::flatten]] std::size_t HXOPT_KERNEL(const BatchRequest& request, BatchRating* ratings) {
    std::size_t written = 0;
    with_method(request.unbaffled.in_service.constants.method, [&](const auto& method) {
        BatchRater rater{method, request, ratings};
        for (std::size_t first = 0; first < request.lanes; first += batch_size)
            rater.rate_from(first);
        written = rater.written();
    });
    return written;
}

}  // namespace hxopt::shell_and_tube
