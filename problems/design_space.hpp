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
    /// A standard space restricts continuous variables to the sizes of the standard catalogue.
    bool standard = false;

    /// Decoding a genome avoids breaking the limits that need no rating. It ignores the limit named
    /// here, so that a search can find how far that limit would have to be relaxed.
    std::optional<Limit> unsteered = std::nullopt;
};

/// A design space holds the designs of one exchanger type that a case allows.
class DesignSpace : public SearchSpace {
public:
    DesignSpace(const ExchangerModel& model, const Case& spec) : m_model(model), m_solved(spec) {}
    DesignSpace(const DesignSpace&) = delete;
    DesignSpace& operator=(const DesignSpace&) = delete;

    [[nodiscard]] const ExchangerModel& model() const { return m_model; }
    [[nodiscard]] const SolvedCase& solved() const { return m_solved; }

    /// Returns the genome's design, or nothing if the genome describes no exchanger.
    [[nodiscard]] virtual std::optional<Design> design(const Genome& genome) const = 0;

    /// Returns the axes whose default maximum is this program's choice and not a manufacturer's
    /// limit.
    [[nodiscard]] virtual std::vector<const Axis*> extensible_axes() const = 0;

    /// Returns the extensible axes on which this design is at the default maximum.
    [[nodiscard]] std::vector<const Axis*> edges_reached_by(const Design& found) const {
        std::vector<const Axis*> axes = extensible_axes();
        std::erase_if(axes, [&](const Axis* axis) {
            return found.number(axis->key) != axis->range.max ||
                   m_solved.spec().search.contains(axis->key);
        });
        return axes;
    }
    /// Returns the values that at least one design has, for each key whose listed choices a table
    /// or a rule may remove.
    [[nodiscard]] virtual ValuesInUse values_in_use() const = 0;
    /// Returns the choices or the range of each key that is searched. The other keys follow from
    /// these.
    [[nodiscard]] virtual Restrictions extent() const = 0;

    /// Returns the catalogue of this space. The space must be standard, and must outlive the
    /// catalogue.
    [[nodiscard]] virtual std::unique_ptr<Catalogue> catalogue(const Cuts& cuts) const = 0;

    [[nodiscard]] double log_oversize(const Score& score) const override {
        return std::log((1 + score.overdesign) /
                        (1 + std::max(m_solved.min_overdesign(0.0), -0.99)));
    }

private:
    const ExchangerModel& m_model;
    SolvedCase m_solved;
};

}  // namespace hxopt
