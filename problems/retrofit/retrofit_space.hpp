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

/// One change for each exchanger, and what they come to together.
struct Plan {
    std::vector<Change> changes;
    network::Utilities utilities;
    double investment = 0.0;
    double pumping_cost = 0.0;  ///< USD a year, like the next two
    double utility_saving = 0.0;
    double capital_charge = 0.0;

    [[nodiscard]] double net_saving() const { return utility_saving - pumping_cost; }
    [[nodiscard]] double benefit() const { return net_saving() - capital_charge; }

    /// In seconds; 0 with no investment, unlimited with no saving.
    [[nodiscard]] double payback() const {
        if (investment == 0.0) return 0.0;
        return net_saving() > 0.0 ? year * investment / net_saving() : unlimited;
    }
};

/// For each exchanger: leave it, add a Compabloc or replace it, and which unit of its shortlist.
/// Its total annual cost is the utilities still bought, the new pumping and the capital charge, so
/// the least of it is the greatest benefit. Its purchase cost is the investment.
class RetrofitSpace final : public SearchSpace {
public:
    /// The network must outlive it. There is one shortlist for each exchanger.
    RetrofitSpace(const network::Network& network, std::vector<Shortlist> shortlists);

    [[nodiscard]] const std::vector<Gene>& genes() const override { return m_genes; }
    [[nodiscard]] Identity identify(const Genome& genome) const override;
    [[nodiscard]] Score evaluate(const Genome& genome) const override;

    [[nodiscard]] Plan plan(const Genome& genome) const;
    [[nodiscard]] Genome leave_all() const { return Genome(m_genes.size(), 0.0); }

    /// The same plan, but with this exchanger left as it is.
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
