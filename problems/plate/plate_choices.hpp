#pragma once

#include <vector>

#include "core/base/lazy_table.hpp"
#include "core/plate/plate_model.hpp"
#include "problems/axis.hpp"

namespace hxopt::plate {

/// What the makers of one kind offer.
struct Offer {
    std::vector<MakersPlate>
        sizes;  ///< unless the case has a table; empty for square plates of any width
    Range widths;
    std::vector<double> standard_widths;
    Range angles;
    Range gaps;
    std::vector<double> standard_gaps;
    int max_passes;
    std::vector<std::string> pinned_keys;  ///< the kind's own, which are not searched
};

const Offer& compabloc_offer();
const Offer& gasketed_offer();

/// The indices of a flow arrangement among the choices.
struct Routing {
    std::size_t hot_passes = 0;
    std::size_t cold_passes = 0;
    std::size_t series = 0;
};

/// Every value that a case leaves open to the search. The model and case must outlive it.
class PlateChoices {
public:
    /// Throws InputError if the case's `search` leaves none.
    PlateChoices(const PlateModel& of, const Offer& offer, const SolvedCase& in, bool standard);

    /// The plate for a gene of `size`, with its bores, but no angle, count or passes yet.
    [[nodiscard]] Pack plate(double size_gene, double units_in_parallel) const;

    /// Sets these, but for any that the plate's row of the table fixes.
    static void press(Pack& pack, double chevron_angle, double channel_gap, double plate_thickness,
                      double area_enlargement);

    /// Sets the passes and the units in series.
    void route(Pack& pack, const Routing& routing) const;

    [[nodiscard]] ValuesInUse values_in_use() const;

    /// Worked out when first asked for.
    [[nodiscard]] const Profile& profile(const Routing& routing) const;

    /// In the order of index_of.
    [[nodiscard]] std::vector<Routing> routings() const;
    [[nodiscard]] std::size_t index_of(const Routing& routing) const {
        return (routing.hot_passes * passes.cold.values.size() + routing.cold_passes) *
                   series.values.size() +
               routing.series;
    }

    /// Ascending: the allowed counts whose channels divide evenly into both sides' passes.
    [[nodiscard]] const std::vector<int>& plate_counts(const Routing& routing) const {
        return m_plate_counts[index_of(routing) / series.values.size()];
    }

    const PlateModel& model;
    const SolvedCase& solved;
    Axis size;  ///< the width, or an index into the catalogue's plates
    Axis angle;
    Axis gap;
    Axis thickness;
    Axis enlargement;
    std::vector<const Material*> materials;
    PerSide<Axis> passes;
    Axis series;
    Axis parallel;

private:
    void list_sizes(const AxisReader& reader, const Offer& offer);
    void list_plate_counts(const AxisReader& reader);

    std::vector<MakersPlate> m_own_sizes;
    std::vector<const MakersPlate*> m_sizes;
    Design m_pinned;
    std::optional<double> m_wall_conductivity;
    LazyTable<Profile> m_profiles{0};
    std::vector<std::vector<int>> m_plate_counts;
};

}  // namespace hxopt::plate
