#include "core/cooling/loop.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "core/base/errors.hpp"
#include "core/base/real.hpp"
#include "core/base/roots.hpp"
#include "core/base/text.hpp"
#include "core/shell_and_tube/keys/design_keys.hpp"
#include "core/shell_and_tube/reporting/model.hpp"
#include "core/shell_and_tube/stages/rating_stages.hpp"

namespace hxopt::cooling {
namespace {

namespace st = shell_and_tube;

/// A CoolerBranch is one cooler and its pipe, with the heat and flow that the iteration has
/// reached.
class CoolerBranch {
public:
    CoolerBranch(const Loop& loop, const Cooler& cooler, double water_flow)
        : m_cooler(cooler), m_case(loop.shared) {
        m_case.streams = {cooler.hot, loop.water};
        m_case.streams.cold.volume_flow.reset();
        m_case.streams.cold.settle_service(loop.water.inlet_temperature.value(),
                                           cooler.hot.inlet_temperature.value());
        m_case.notices.clear();
        state.water_flow = water_flow;
        Design design = cooler.design;
        if (design.optional_word("tube_side") == "hot")
            throw InputError{"design.tube_side", "hot", "the loop's water flows in the tubes"};
        design.set("tube_side", std::string{"cold"});
        const SolvedCase first = solved();
        m_geometry = st::geometry_from(design, st::CaseConstants{first});
    }

    /// Does one round of the fixed-point iteration: rates the cooler at its present heat, and then
    /// takes the heat that the rating gives. Returns the relative change.
    double improve() {
        const double before = m_share_of_ceiling;
        if (m_is_zoned) settle_heat();
        const SolvedCase now = solved();
        const st::CaseConstants constants{now};
        const st::RatingStages stages{constants, m_geometry, state.scale_thickness};
        const Duty& duty = now.duty();
        state.duty = duty.heat;
        state.water_outlet = duty.flows.cold.outlet;
        state.hot_outlet = duty.flows.hot.outlet;
        state.velocity = stages.in_service.tube_velocity;
        state.surface_temperature = stages.surface_temperature(stages.unbaffled.scale_resistance);
        state.pressure_drop =
            stages.performance.tube_pressure_drop +
            m_cooler.branch.pressure_drop(state.water_flow, duty.flows.cold.fluid);
        if (m_is_zoned) return std::abs(m_share_of_ceiling / before - 1);
        m_is_zoned = duty.is_zoned();
        if (m_is_zoned) return 1.0;
        const double ntu =
            stages.unbaffled.area / (stages.performance.resistance * duty.smaller_capacity_rate);
        const double gain =
            m_geometry.bundle.shell_type->effectiveness(
                m_geometry.bundle, m_geometry.baffling.count, stages.performance.leak, duty, ntu) /
            duty.effectiveness;
        m_share_of_ceiling = std::min(m_share_of_ceiling * gain, max_share);
        return std::abs(m_share_of_ceiling / before - 1);
    }

    bool outgrows_service() { return m_case.streams.cold.outgrows_service(state.water_outlet); }

    void require_single_phase() const {
        const auto ending = heat_ceiling(m_case.streams).fluid_ends;
        if (ending && m_share_of_ceiling == max_share)
            refuse_outlet(m_case.streams[*ending], *ending);
    }

    void grow_scale(double time) {
        if (!m_case.streams.cold.scaling) return;
        const SolvedCase now = solved();
        const st::CaseConstants constants{now};
        state.scale_thickness =
            st::RatingStages{constants, m_geometry, state.scale_thickness}.scale_after(time);
    }

    [[nodiscard]] Rating rating() {
        return st::rate_geometry(solved(), m_geometry, state.scale_thickness);
    }

    CoolerState state;

private:
    static constexpr double max_share = HeatCeiling::max_share;

    /// Finds the heat that leaves no overdesign, since bent heat curves have no effectiveness
    /// relation.
    void settle_heat() {
        const auto area_short = [&](double share) {
            m_share_of_ceiling = share;
            const SolvedCase now = solved();
            const st::CaseConstants constants{now};
            return -std::min(st::RatingStages{constants, m_geometry, state.scale_thickness}
                                 .performance.overdesign,
                             1.0);
        };
        find_rising_root(area_short, m_share_of_ceiling, 4.0, {1e-9, max_share}, 1e-9);
    }

    SolvedCase solved() {
        m_case.streams.cold.mass_flow = state.water_flow;
        return {m_case, duty_for_heat(m_case.streams,
                                      m_share_of_ceiling * heat_ceiling(m_case.streams).heat)};
    }

    const Cooler& m_cooler;
    Case m_case;
    st::Geometry m_geometry;
    double m_share_of_ceiling = 0.2;
    /// A cooler stays zoned once it has been, so that the method does not flip to and fro.
    bool m_is_zoned = false;
};

template <class Work>
void for_each_branch(std::vector<CoolerBranch>& branches, const Work& work) {
    for (std::size_t i = 0; i < branches.size(); ++i)
        naming_parent(text("coolers[", i, "]"), [&] { work(branches[i]); });
}

/// Treats each branch as dP = K * flow^2, shares the flow by those K, and repeats.
/// Returns false if it was not allowed to finish. Throws InputError if it does not converge.
bool balance(std::vector<CoolerBranch>& branches, double total_flow,
             const std::function<bool()>& may_go_on) {
    const auto conductance = [](const CoolerBranch& branch) {
        return branch.state.water_flow / std::sqrt(branch.state.pressure_drop);
    };
    for (int round = 0; round < 300; ++round) {
        if (!may_go_on()) return false;
        double change = 0.0;
        double total_conductance = 0.0;
        for_each_branch(branches, [&](CoolerBranch& branch) {
            change = std::max(change, branch.improve());
            total_conductance += conductance(branch);
        });
        const auto share_of = [&](const CoolerBranch& b) {
            return total_flow * conductance(b) / total_conductance;
        };
        for (const CoolerBranch& branch : branches)
            change = std::max(change, std::abs(share_of(branch) / branch.state.water_flow - 1));
        // A cooler's pressure drop has a small step where its number of zones changes, so the flows
        // may never settle closer than that. Hence the tolerance widens after 100 rounds.
        if (change < (round < 100 ? 1e-9 : 2e-3)) {
            if (std::ranges::count_if(branches, &CoolerBranch::outgrows_service) > 0) continue;
            for_each_branch(branches, [](const CoolerBranch& b) { b.require_single_phase(); });
            return true;
        }
        for (CoolerBranch& branch : branches) branch.state.water_flow = share_of(branch);
    }
    throw InputError{"coolers", "",
                     "the flows do not settle; check the sizes of the coolers and their pipes"};
}

LoopState state_of(const Loop& loop, const std::vector<CoolerBranch>& branches, double total_flow,
                   double time) {
    LoopState state;
    state.time = time;
    for (const CoolerBranch& branch : branches) {
        state.coolers.push_back(branch.state);
        state.duty += branch.state.duty;
    }
    const double supply = loop.water.inlet_temperature.value();
    state.return_temperature = outlet_for_heat(loop.water, Side::cold, state.duty).value();
    state.pressure_drop =
        state.coolers.front().pressure_drop +
        loop.header.pressure_drop(total_flow,
                                  loop.water.fluid.at((supply + state.return_temperature) / 2));
    return state;
}

std::optional<double> cleaning_due(const std::vector<LoopState>& states, std::size_t cooler,
                                   double drift) {
    const auto drift_at = [&](std::size_t step) {
        return states[step].coolers[cooler].hot_outlet - states.front().coolers[cooler].hot_outlet;
    };
    for (std::size_t step = 1; step < states.size(); ++step)
        if (drift_at(step) >= drift)
            return std::lerp(states[step - 1].time, states[step].time,
                             (drift - drift_at(step - 1)) / (drift_at(step) - drift_at(step - 1)));
    return std::nullopt;
}

/// Returns each notice once, with the names of the coolers that it concerns.
Notices loop_notices(const Loop& loop, const std::vector<Rating>& ratings) {
    std::map<std::string, std::pair<Notice, std::vector<std::string>>> by_text;
    for (std::size_t i = 0; i < ratings.size(); ++i) {
        Notices own = ratings[i].notices;
        for (const Constraint& constraint : ratings[i].constraints)
            if (constraint.limit == Limit::scaling_reynolds && !constraint.met())
                own.add("scaling_not_turbulent", "water.mass_flow",
                        "The tube flow is not turbulent, so the scaling law does not hold.");
        for (Notice& notice : own) {
            if (notice.field.starts_with("cold."))
                notice.field.replace(0, 4, "water");
            else if (notice.field.starts_with("hot.") || notice.field.starts_with("design."))
                notice.field.insert(0, text("coolers[", i, "]."));
            by_text.try_emplace(notice.message.in_si(), notice, std::vector<std::string>{})
                .first->second.second.push_back(loop.coolers[i].name);
        }
    }
    Notices notices = loop.shared.notices;
    for (const auto& entry : by_text) {
        const auto& [notice, coolers] = entry.second;
        notices.push_back(notice.about(join(coolers)));
    }
    return notices;
}

}  // namespace

double Pipe::pressure_drop(double mass_flow, const Properties& fluid) const {
    if (bore == 0.0) return 0.0;
    const double flux = mass_flow / circle_area(bore);
    const double reynolds = flux * bore / fluid.viscosity;
    const double fanning = std::max(16 / reynolds, 0.0035 + 0.264 * power(reynolds, -0.42));
    return (4 * fanning * length / bore + velocity_heads) * square(flux) / (2 * fluid.density);
}

LoopHistory simulate_loop(const Loop& loop, const RoundPermit& may_go_on) {
    LoopHistory history;
    history.water_flow = mass_flow_of(loop.water, loop.water.inlet_temperature.value());
    std::vector<CoolerBranch> branches;
    for (const Cooler& cooler : loop.coolers)
        naming_parent(text("coolers[", branches.size(), "]"), [&] {
            branches.emplace_back(loop, cooler,
                                  history.water_flow / static_cast<double>(loop.coolers.size()));
        });
    for (int step = 0; step <= loop.steps; ++step) {
        if (step > 0)
            for (CoolerBranch& branch : branches) branch.grow_scale(loop.duration / loop.steps);
        if (!balance(branches, history.water_flow,
                     [&] { return may_go_on(branches.size(), history.states.size()); }))
            break;
        history.states.push_back(
            state_of(loop, branches, history.water_flow, loop.duration * step / loop.steps));
    }
    for (std::size_t cooler = 0; cooler < branches.size(); ++cooler)
        history.cleaning_due.push_back(cleaning_due(history.states, cooler, loop.cleaning_drift));
    std::vector<Rating> ratings;
    for_each_branch(branches, [&](CoolerBranch& branch) {
        std::ranges::copy_if(
            ratings.emplace_back(branch.rating()).constraints,
            std::back_inserter(history.constraints.emplace_back()), [](const Constraint& c) {
                return c.limit == Limit::fluid_elastic_ratio ||
                       (info_of(c.limit).case_key.empty() && c.limit != Limit::scaling_reynolds);
            });
    });
    history.notices = loop_notices(loop, ratings);
    return history;
}

}  // namespace hxopt::cooling
