#include "problems/retrofit/shortlist.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/base/real.hpp"
#include "core/laws/effectiveness.hpp"
#include "problems/plate/channel_table.hpp"
#include "problems/search_space.hpp"

namespace hxopt::retrofit {
namespace {

using namespace plate;

constexpr Range useful_ntu{0.01, 40.0};
constexpr double class_width = 0.005;

struct Contender {
    Unit unit;
    double ntu = 0.0;
    double cost = unlimited;
};

/// Keeps the cheapest pack in each narrow class of NTU, for one flow arrangement and one measure of
/// cost.
class Classes {
public:
    void offer(std::size_t ntu_class, const Contender& contender) {
        if (ntu_class >= m_place.size()) m_place.resize(ntu_class + 1, 0);
        if (m_place[ntu_class] == 0) {
            m_best.push_back(contender);
            m_place[ntu_class] = m_best.size();
        } else if (Contender& held = m_best[m_place[ntu_class] - 1]; contender.cost < held.cost) {
            held = contender;
        }
    }

    [[nodiscard]] const std::vector<Contender>& best() const { return m_best; }

private:
    /// Each class has its position in m_best here, counted from 1, or 0 if it is empty.
    std::vector<std::size_t> m_place;
    std::vector<Contender> m_best;
};

std::vector<Unit> undominated(std::vector<Contender> contenders) {
    std::ranges::stable_sort(contenders, std::greater{},
                             [](const Contender& c) { return c.unit.counterflow_ntu; });
    std::vector<Unit> units;
    double cheapest = unlimited;
    for (const Contender& contender : contenders) {
        if (contender.cost >= cheapest) continue;
        cheapest = contender.cost;
        units.push_back(contender.unit);
    }
    std::ranges::reverse(units);
    return units;
}

class Shortlister {
public:
    Shortlister(const SolvedCase& solved, double credited_share)
        : m_solved(solved),
          m_choices(compabloc(), compabloc_offer(), solved, true),
          m_plates(standard_plates(m_choices)),
          m_routings(m_choices.routings()),
          m_classes(m_routings.size()),
          m_ntu_per_conductance(credited_share / solved.duty().smaller_capacity_rate) {}

    Shortlist run(std::size_t max_ratings, const std::atomic<bool>* stop) {
        std::size_t units = 0;
        for (const Routing& routing : m_routings)
            units += m_choices.plate_counts(routing).size() * m_plates.size() *
                     m_choices.parallel.values.size();
        const auto goes_on = [stop] { return stop == nullptr || !*stop; };
        if (units <= max_ratings)
            offer_all(goes_on);
        else
            offer_sample(max_ratings, goes_on);
        return {{within_f_limits(Shortlist::least_annual_cost),
                 within_f_limits(Shortlist::least_investment)},
                m_ratings,
                units > max_ratings};
    }

private:
    void offer_all(const std::function<bool()>& goes_on) {
        for (const StandardPlate& plate : m_plates) {
            if (!goes_on()) return;
            ChannelTable table{m_choices, plate};
            for (const double parallel : m_choices.parallel.values) {
                Pack pack = table.pack(parallel);
                for (const Routing& routing : m_routings) {
                    m_choices.route(pack, routing);
                    offer_counts(pack, routing, table);
                }
            }
        }
    }

    /// A pick chooses the plate, the units in parallel, the hot passes, the cold passes, the units
    /// in series and the plate count. Each is a fraction of the way along its list.
    using Pick = std::array<double, 6>;

    /// Rates a sample of the units. The first third of the picks are scattered. Each later pick
    /// shifts some parts of the cheapest pick in some class of NTU. Hashes stand in for random
    /// numbers, so a shortlist does not depend on the seed.
    void offer_sample(std::size_t ratings, const std::function<bool()>& goes_on) {
        std::map<int, std::pair<double, Pick>> cheapest;
        for (std::size_t trial = 0; trial < ratings && goes_on(); ++trial) {
            const auto draw = [trial](std::size_t use) {
                return unit_share(hash_of(1, trial, use));
            };
            // Most good units are single, with few passes and about as many on each side.
            Pick pick{draw(0),           power(draw(1), 4),
                      square(draw(2)),   square(draw(draw(20) < 0.5 ? 2 : 3)),
                      power(draw(4), 6), draw(5)};
            if (3 * trial > ratings && !cheapest.empty()) {
                const Pick& parent =
                    std::next(cheapest.begin(),
                              static_cast<int>(draw(6) * static_cast<double>(cheapest.size())))
                        ->second.second;
                for (std::size_t part = 0; part < pick.size(); ++part)
                    pick[part] =
                        draw(7 + part) < 0.5
                            ? parent[part]
                            : std::clamp(parent[part] + std::pow(2 * draw(13 + part) - 1, 3) / 2,
                                         0.0, 0.999);
            }
            const auto contender = offer_pick(pick);
            if (!contender) continue;
            const int ntu_class = static_cast<int>(std::floor(3 * std::log(contender->ntu)));
            for (const auto& [key, cost] :
                 {std::pair{2 * ntu_class, contender->cost},
                  std::pair{2 * ntu_class + 1, contender->unit.investment}}) {
                auto& held = cheapest.try_emplace(key, unlimited, pick).first->second;
                if (cost < held.first) held = {cost, pick};
            }
        }
    }

    std::optional<Contender> offer_pick(const Pick& pick) {
        const auto among = [](const auto& list, double share) {
            return list[static_cast<std::size_t>(share * static_cast<double>(list.size()))];
        };
        const auto place = [](const Axis& axis, double share) {
            return static_cast<std::size_t>(share * static_cast<double>(axis.values.size()));
        };
        const Routing routing{place(m_choices.passes.hot, pick[2]),
                              place(m_choices.passes.cold, pick[3]),
                              place(m_choices.series, pick[4])};
        if (m_choices.plate_counts(routing).empty()) return std::nullopt;
        Pack pack = ChannelTable{m_choices, among(m_plates, pick[0])}.pack(
            among(m_choices.parallel.values, pick[1]));
        m_choices.route(pack, routing);
        pack.plates = among(m_choices.plate_counts(routing), pick[5]);
        if (!is_made(pack)) return std::nullopt;
        auto contender =
            rate(pack, {m_solved, pack, m_solved.duty().counterflow}, routing).contender;
        return contender && credit(*contender) ? contender : std::nullopt;
    }

    [[nodiscard]] bool is_made(const Pack& pack) const {
        const UnitLimits limits = compabloc().limits(m_solved.spec(), pack);
        return m_solved.design_pressure() <= limits.pressure && pack.plates <= limits.plates &&
               pack.unit_area() <= limits.area;
    }

    void offer_counts(Pack pack, const Routing& routing, ChannelTable& table) {
        const std::vector<int>& counts = m_choices.plate_counts(routing);
        // The pressure drops only rise as plates are removed, so the first excessive one ends the
        // loop.
        for (std::size_t i = counts.size(); i-- > 0;) {
            pack.plates = counts[i];
            if (is_made(pack) &&
                rate(pack, {m_solved, pack, m_solved.duty().counterflow, table.channels(pack)},
                     routing)
                    .drops_too_much)
                return;
        }
    }

    struct Verdict {
        bool drops_too_much = false;
        /// The contender is set if the unit was offered. Its cost is the total annual cost.
        std::optional<Contender> contender = std::nullopt;
    };

    Verdict rate(const Pack& pack, const ChannelPair& pair, const Routing& routing) {
        ++m_ratings;
        PerSide<double> drop;
        LimitsMet met;
        for (const Side side : both_sides) {
            drop[side] = compabloc().pressure_drop(m_solved, pack, side, pair.channels[side]);
            if (!(drop[side] <= m_solved.allowed_pressure_drop(side))) return {true};
            check_channel(m_solved, side, pair.channels[side], drop[side], met);
        }
        const double ntu =
            m_ntu_per_conductance * pack.units() * pack.unit_area() / pair.resistance;
        if (!met.all || !useful_ntu.contains(ntu)) return {};
        return {false, offer(pack, drop, ntu, m_classes[m_choices.index_of(routing)])};
    }

    Contender offer(const Pack& pack, const PerSide<double>& drop, double ntu,
                    std::array<Classes, 2>& classes) const {
        Totals<double> totals = compabloc().hardware(m_solved, pack);
        totals.pressure_drop = drop;
        const Objectives values = m_solved.objectives(totals);
        const Unit unit{pack, 0.0,
                        m_solved.spec().economics.installation_factor * totals.purchase_cost,
                        m_solved.yearly_cost_per_watt() * values[Objective::pumping_power]};
        const auto ntu_class =
            static_cast<std::size_t>(std::log(ntu / useful_ntu.min) / class_width);
        classes[Shortlist::least_annual_cost].offer(
            ntu_class, {unit, ntu, values[Objective::total_annual_cost]});
        classes[Shortlist::least_investment].offer(ntu_class, {unit, ntu, unit.investment});
        return {unit, ntu, values[Objective::total_annual_cost]};
    }

    /// Sets the unit's counterflow NTU, which is all that the network sees of it. Returns false if
    /// its F is outside the limits.
    bool credit(Contender& contender) const {
        const Duty& duty = m_solved.duty();
        const Range& f_factor = m_solved.spec().limits.f_factor;
        const double effectiveness =
            effectiveness_of(compabloc().arrangement_of(contender.unit.pack), duty.smaller_side,
                             duty.capacity_ratio, contender.ntu);
        // An effectiveness nearer to 1 would make the outlet indistinguishable from the other
        // stream's inlet.
        if (effectiveness > 0.9999) return false;
        contender.unit.counterflow_ntu = counterflow_ntu(effectiveness, duty.capacity_ratio);
        const double f = contender.unit.counterflow_ntu / contender.ntu;
        return f > std::max(f_factor.min, 0.05) + 1e-6 && f <= f_factor.max;
    }

    [[nodiscard]] std::vector<Unit> within_f_limits(Shortlist::Thrift thrift) const {
        std::vector<Contender> all;
        for (const auto& classes : m_classes)
            for (Contender contender : classes[thrift].best())
                if (credit(contender)) all.push_back(contender);
        return undominated(std::move(all));
    }

    const SolvedCase& m_solved;
    PlateChoices m_choices;
    std::vector<StandardPlate> m_plates;
    std::vector<Routing> m_routings;
    std::vector<std::array<Classes, 2>> m_classes;
    double m_ntu_per_conductance;
    std::size_t m_ratings = 0;
};

}  // namespace

Shortlist shortlist_for(const network::Network& network, const network::Flowsheet& sheet,
                        const network::Match& match, std::size_t max_ratings,
                        const std::atomic<bool>* stop) {
    const SolvedCase solved = network::at_token_duty(network::unit_case(network, sheet, match));
    return Shortlister{solved, network::credited_share(network)}.run(max_ratings, stop);
}

}  // namespace hxopt::retrofit
