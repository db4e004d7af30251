#pragma once

#include <vector>

#include "core/base/lazy_table.hpp"
#include "core/plate/plate_model.hpp"
#include "problems/axis.hpp"

namespace hxopt::plate {

/// An offer describes what the manufacturers of one type of plate exchanger sell.
struct Offer {
    /// These sizes apply unless the case has its own plate table. The list is empty for square
    /// plates of any width.
    std::vector<MakersPlate> sizes;
    Range widths;
    std::vector<double> standard_widths;
    Range angles;
    Range gaps;
    std::vector<double> standard_gaps;
    int max_passes;
    /// These keys belong to this exchanger type. A case may pin them, but they are not searched.
    std::vector<std::string> pinned_keys;
};

const Offer& compabloc_offer();
const Offer& gasketed_offer();

/// A routing is a flow arrangement, given as indices into the choices of passes and of units in
/// series.
struct Routing {
    std::size_t hot_passes = 0;
    std::size_t cold_passes = 0;
    std::size_t series = 0;
};

/// This class holds every value that a case leaves open to the search of plate exchangers. The
/// model and the case must outlive it.
class PlateChoices {
public:
    /// Throws InputError if the case's `search` leaves no design.
    PlateChoices(const PlateModel& of, const Offer& offer, const SolvedCase& in, bool standard);

    /// Returns a pack of the plate that a gene of `size` picks, with its bores. The angle, the
    /// plate count and the passes are still to be set.
    [[nodiscard]] Pack plate(double size_gene, double units_in_parallel) const;

    /// Sets the four dimensions of the pressed plate. A value that the plate's row of the table
    /// fixes overrides the argument.
    static void press(Pack& pack, double chevron_angle, double channel_gap, double plate_thickness,
                      double area_enlargement);

    /// Sets the passes and the units in series.
    void route(Pack& pack, const Routing& routing) const;

    [[nodiscard]] ValuesInUse values_in_use() const;

    /// Returns the routing's profile, which is computed on first use.
    [[nodiscard]] const Profile& profile(const Routing& routing) const;

    /// Returns every routing, in the order of `index_of`.
    [[nodiscard]] std::vector<Routing> routings() const;
    [[nodiscard]] std::size_t index_of(const Routing& routing) const {
        return (routing.hot_passes * passes.cold.values.size() + routing.cold_passes) *
                   series.values.size() +
               routing.series;
    }

    /// Returns the allowed plate counts whose channels divide evenly into both sides' passes, in
    /// ascending order.
    [[nodiscard]] const std::vector<int>& plate_counts(const Routing& routing) const {
        return m_plate_counts[index_of(routing) / series.values.size()];
    }

    const PlateModel& model;
    const SolvedCase& solved;
    Axis size;  ///< The size is the plate width, or an index into the catalogue's plates.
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
