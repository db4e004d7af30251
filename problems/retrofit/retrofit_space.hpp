#pragma once

#include <vector>

#include "problems/retrofit/shortlist.hpp"
#include "problems/search_space.hpp"

namespace hxopt::retrofit {

enum class Action { leave, add, replace };

struct Change {
    Action action = Action::leave;
    const Unit* unit = nullptr;
};

/// Holds one change for each exchanger, and the totals of all the changes.
struct Plan {
    std::vector<Change> changes;
    network::Utilities utilities;
    double investment = 0.0;
    /// The pumping cost, the utility saving and the capital charge are in USD a year.
    double pumping_cost = 0.0;
    double utility_saving = 0.0;
    double capital_charge = 0.0;

    [[nodiscard]] double net_saving() const { return utility_saving - pumping_cost; }
    [[nodiscard]] double benefit() const { return net_saving() - capital_charge; }

    /// Returns the payback time in seconds. It is 0 with no investment, and unlimited with no
    /// saving.
    [[nodiscard]] double payback() const {
        if (investment == 0.0) return 0.0;
        return net_saving() > 0.0 ? year * investment / net_saving() : unlimited;
    }
};

/// Offers three actions for each exchanger: leave it, add a Compabloc, or replace it with one. A
/// new unit comes from the exchanger's shortlist. The total annual cost is the sum of the utilities
/// still bought, the new pumping and the capital charge, so its minimum is the maximum benefit. The
/// purchase cost is the investment.
class RetrofitSpace final : public SearchSpace {
public:
    /// The network must outlive the space. There is one shortlist for each exchanger.
    RetrofitSpace(const network::Network& network, std::vector<Shortlist> shortlists);

    [[nodiscard]] const std::vector<Gene>& genes() const override { return m_genes; }
    [[nodiscard]] Identity identify(const Genome& genome) const override;
    [[nodiscard]] Score evaluate(const Genome& genome) const override;

    [[nodiscard]] Plan plan(const Genome& genome) const;
    [[nodiscard]] Genome leave_all() const { return Genome(m_genes.size(), 0.0); }

    /// Returns the genome of the same plan, but with this exchanger left as it is.
    static Genome leaving(Genome genome, std::size_t exchanger);

private:
    [[nodiscard]] std::vector<Change> decode(const Genome& genome) const;
    [[nodiscard]] Plan plan(const Genome& genome, Score& limits) const;

    const network::Network& m_network;
    network::Flowsheet m_sheet;
    std::vector<Shortlist> m_shortlists;
    std::vector<double> m_effectiveness;
    double m_present_cost = 0.0;
    std::vector<Gene> m_genes;
};

}  // namespace hxopt::retrofit
