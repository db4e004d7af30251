#pragma once

#include <vector>

#include "problems/plate/standard_plates.hpp"

namespace hxopt::plate {

/// This table caches the channels of the packs of one standard plate. A stream sees those packs
/// differ only in how many channels share its flow, so each such number is rated once.
class ChannelTable {
public:
    ChannelTable(const PlateChoices& choices, const StandardPlate& plate)
        : m_choices(choices), m_plate(plate) {}

    /// Returns a pack of this plate whose plate count and passes are not yet set.
    [[nodiscard]] Pack pack(double units_in_parallel) const;

    /// Returns each stream's channel in each zone. The pack must be of this plate, and its channels
    /// must divide evenly into its passes.
    [[nodiscard]] ZoneChannels channels(const Pack& pack);

private:
    const PlateChoices& m_choices;
    StandardPlate m_plate;
    PerSide<std::vector<Channel>> m_channels;
};

}  // namespace hxopt::plate
