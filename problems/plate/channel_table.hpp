#pragma once

#include <vector>

#include "problems/plate/standard_plates.hpp"

namespace hxopt::plate {

/// The packs of one standard plate. They differ, for a stream, only in how many channels share it,
/// so each such number is rated once.
class ChannelTable {
public:
    ChannelTable(const PlateChoices& choices, const StandardPlate& plate)
        : m_choices(choices), m_plate(plate) {}

    /// With no plate count or passes yet.
    [[nodiscard]] Pack pack(double units_in_parallel) const;

    /// For a pack of this plate whose channels divide evenly into its passes.
    [[nodiscard]] ZoneChannels channels(const Pack& pack);

private:
    const PlateChoices& m_choices;
    StandardPlate m_plate;
    PerSide<std::vector<Channel>> m_channels;
};

}  // namespace hxopt::plate
