#pragma once

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>

#include "core/rating/exchanger_model.hpp"
#include "problems/axis.hpp"
#include "problems/catalogue.hpp"
#include "problems/cuts.hpp"
#include "problems/search_space.hpp"

namespace hxopt {

struct SpaceOptions {
    bool standard = false;  ///< restrict continuous variables to the standard catalogue

    /// Decoding steers clear of the limits that need no rating. This one it leaves alone, for a
    /// search of how far it would have to give.
    std::optional<Limit> unsteered = std::nullopt;
};

/// The designs of one kind that a case allows.
class DesignSpace : public SearchSpace {
public:
    DesignSpace(const ExchangerModel& model, const Case& spec) : m_model(model), m_solved(spec) {}
    DesignSpace(const DesignSpace&) = delete;
    DesignSpace& operator=(const DesignSpace&) = delete;

    [[nodiscard]] const ExchangerModel& model() const { return m_model; }
    [[nodiscard]] const SolvedCase& solved() const { return m_solved; }

    /// Empty for a genome that stands for no exchanger.
    [[nodiscard]] virtual std::optional<Design> design(const Genome& genome) const = 0;

    /// The axes whose default upper ends are a choice of this program, not a maker's limit.
    [[nodiscard]] virtual std::vector<const Axis*> extensible_axes() const = 0;

    /// Those at whose default end this design lies.
    [[nodiscard]] std::vector<const Axis*> edges_reached_by(const Design& found) const {
        std::vector<const Axis*> axes = extensible_axes();
        std::erase_if(axes, [&](const Axis* axis) {
            return found.number(axis->key) != axis->range.max ||
                   m_solved.spec().search.contains(axis->key);
        });
        return axes;
    }
    /// For the keys whose listed choices a table or a rule may drop: the values that some design
    /// has.
    [[nodiscard]] virtual ValuesInUse values_in_use() const = 0;
    /// For a standard space, which must outlive it.
    [[nodiscard]] virtual std::unique_ptr<Catalogue> catalogue(const Cuts& cuts) const = 0;

    [[nodiscard]] double log_oversize(const Score& score) const override {
        return std::log((1 + score.overdesign) /
                        (1 + std::max(m_solved.spec().limits.overdesign.min, -0.99)));
    }

private:
    const ExchangerModel& m_model;
    SolvedCase m_solved;
};

}  // namespace hxopt
