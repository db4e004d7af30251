#include "problems/retrofit/retrofit_space.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/laws/effectiveness.hpp"
#include "core/plate/plate_model.hpp"

namespace hxopt::retrofit {
namespace {

constexpr std::size_t genes_per_exchanger = 3;

/// Returns a match's effectiveness after the change. An added unit is in counterflow with the old
/// exchanger, so their counterflow NTUs add.
double effectiveness_after(const Change& change, double before, double capacity_ratio) {
    if (change.action == Action::leave || (change.action == Action::add && before >= 1.0))
        return before;
    const double kept =
        change.action == Action::add ? counterflow_ntu(before, capacity_ratio) : 0.0;
    return counterflow_effectiveness(kept + change.unit->counterflow_ntu, capacity_ratio);
}

}  // namespace

RetrofitSpace::RetrofitSpace(const network::Network& network, std::vector<Shortlist> shortlists)
    : m_network(network), m_sheet(network), m_shortlists(std::move(shortlists)) {
    for (const network::Capability& capability : network::capabilities(network, m_sheet))
        m_effectiveness.push_back(capability.effectiveness);
    const network::Utilities present = m_sheet.utilities(m_sheet.temperatures(m_effectiveness));
    m_present_cost = network.utility_cost(present.heating, present.cooling);
    for (std::size_t i = 0; i < m_shortlists.size(); ++i) {
        const std::string& name = network.exchangers[i].name;
        const bool is_open = !m_shortlists[i].empty();
        m_genes.push_back(
            {name + " action", Gene::Kind::category, Gene::Role::structure, is_open ? 3 : 1});
        m_genes.push_back(
            {name + " thrift", Gene::Kind::category, Gene::Role::detail, is_open ? 2 : 1});
        m_genes.push_back(
            {name + " unit", is_open ? Gene::Kind::real : Gene::Kind::step, Gene::Role::detail, 1});
    }
}

std::vector<Change> RetrofitSpace::decode(const Genome& genome) const {
    std::vector<Change> changes(m_shortlists.size());
    for (std::size_t i = 0; i < changes.size(); ++i) {
        const double* own = &genome[genes_per_exchanger * i];
        changes[i].action = static_cast<Action>(own[0]);
        if (changes[i].action == Action::leave) continue;
        const auto& lists = m_shortlists[i].units;
        const std::vector<Unit>& units = lists[static_cast<std::size_t>(own[1])].empty()
                                             ? lists[0]
                                             : lists[static_cast<std::size_t>(own[1])];
        const double least = lists[0].front().counterflow_ntu;
        const double wanted = least * std::pow(lists[0].back().counterflow_ntu / least, own[2]);
        changes[i].unit = &*std::ranges::lower_bound(units.begin(), units.end() - 1, wanted, {},
                                                     &Unit::counterflow_ntu);
    }
    return changes;
}

Identity RetrofitSpace::identify(const Genome& genome) const {
    Identity identity;
    for (const Change& change : decode(genome)) {
        identity.family = hash_of(identity.family, change.action == Action::leave);
        identity.niche = hash_of(identity.niche, static_cast<int>(change.action));
        identity.design = hash_of(identity.design, static_cast<int>(change.action),
                                  change.unit == nullptr ? 0.0 : change.unit->counterflow_ntu);
    }
    return identity;
}

Plan RetrofitSpace::plan(const Genome& genome, Score& limits) const {
    Plan made{decode(genome), {}};
    std::vector<double> effectiveness;
    for (std::size_t i = 0; i < made.changes.size(); ++i)
        effectiveness.push_back(effectiveness_after(made.changes[i], m_effectiveness[i],
                                                    m_sheet.matches()[i].capacity_ratio()));
    const std::vector<double> temperatures = m_sheet.temperatures(effectiveness);
    double min_driving_force = unlimited;
    Range inlets{unlimited, -unlimited};
    for (std::size_t i = 0; i < made.changes.size(); ++i) {
        const Unit* unit = made.changes[i].unit;
        if (unit == nullptr) continue;
        made.investment += unit->investment;
        made.pumping_cost += unit->pumping_cost;
        const auto& [hot, cold] = m_sheet.matches()[i].sides;
        // An added unit sits at the cold end, so its temperatures lie between these inlets.
        inlets = {std::min(inlets.min, temperatures[cold.inlet_node]),
                  std::max(inlets.max, temperatures[hot.inlet_node])};
        min_driving_force = std::min(
            min_driving_force, (temperatures[hot.inlet_node] - temperatures[cold.inlet_node]) *
                                   (1 - effectiveness[i]));
    }
    const Economics& economics = m_network.shared.economics;
    made.utilities = m_sheet.utilities(temperatures);
    made.utility_saving =
        m_present_cost - m_network.utility_cost(made.utilities.heating, made.utilities.cooling);
    made.capital_charge =
        economics.capital_charge() / economics.installation_factor * made.investment;
    const Range allowed = plate::compabloc().limits(m_network.shared, {}).temperature;
    limits(Limit::highest_temperature, inlets.max, -unlimited, allowed.max);
    limits(Limit::lowest_temperature, inlets.min, allowed.min, unlimited);
    limits(Limit::driving_force, min_driving_force,
           std::max(0.01, m_network.minimum_approach.value_or(0.0)), unlimited);
    limits(Limit::investment, made.investment, -unlimited, m_network.budget);
    limits(Limit::payback, made.payback(), -unlimited, m_network.max_payback);
    return made;
}

Plan RetrofitSpace::plan(const Genome& genome) const {
    Score unused;
    return plan(genome, unused);
}

Genome RetrofitSpace::leaving(Genome genome, std::size_t exchanger) {
    genome[genes_per_exchanger * exchanger] = 0.0;
    return genome;
}

Score RetrofitSpace::evaluate(const Genome& genome) const {
    Score score;
    const Plan made = plan(genome, score);
    score.objectives[Objective::total_annual_cost] = m_present_cost - made.benefit();
    score.objectives[Objective::purchase_cost] = made.investment;
    return score.or_unratable();
}

}  // namespace hxopt::retrofit
