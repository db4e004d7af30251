#include "problems/plate/channel_table.hpp"

namespace hxopt::plate {

Pack ChannelTable::pack(double units_in_parallel) const {
    Pack made = m_choices.plate(m_plate.size_gene, units_in_parallel);
    PlateChoices::press(made, m_plate.angle, m_plate.gap, m_plate.thickness, m_plate.enlargement);
    made.material = m_plate.material;
    return made;
}

ZoneChannels ChannelTable::channels(const Pack& pack) {
    const std::size_t zones = m_choices.solved.duty().zones.size();
    ZoneChannels isothermal;
    for (const Side side : both_sides) {
        std::vector<Channel>& known = m_channels[side];
        const std::size_t first = static_cast<std::size_t>(pack.channels_abreast(side)) * zones;
        if (first >= known.size()) known.resize(2 * first);
        if (known[first].film == 0.0)
            for (std::size_t zone = 0; zone < zones; ++zone)
                known[first + zone] = {m_choices.solved, pack, side, zone};
        isothermal[side] = {&known[first], zones};
    }
    return isothermal;
}

}  // namespace hxopt::plate
