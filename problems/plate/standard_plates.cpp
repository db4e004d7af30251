#include "problems/plate/standard_plates.hpp"

#include <array>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"

namespace hxopt::plate {

std::vector<StandardPlate> standard_plates(const PlateChoices& choices) {
    constexpr std::size_t most_plates = 5000;
    // A dimension that the plate's own row of the table fixes is not varied.
    const auto open_for = [&](std::size_t size) {
        const MakersPlate* own = choices.plate(static_cast<double>(size), 1).row;
        const MakersPlate row = own != nullptr ? *own : MakersPlate{};
        const auto values = [](const Axis& axis, std::optional<double> fixed) {
            return fixed ? std::vector{*fixed} : axis.values;
        };
        return std::array{values(choices.angle, row.chevron_angle), values(choices.gap, row.gap),
                          values(choices.thickness, row.thickness),
                          values(choices.enlargement, row.enlargement)};
    };
    std::size_t count = 0;
    for (std::size_t size = 0; size < choices.size.values.size(); ++size) {
        std::size_t of_size = choices.materials.size();
        for (const std::vector<double>& values : open_for(size)) of_size *= values.size();
        count += of_size;
    }
    if (count > most_plates)
        throw InputError{
            "search", text(count, " different plates"),
            text("the sizes, angles, gaps, thicknesses, enlargements and metals may make at most ",
                 most_plates,
                 " for an exact search or a retrofit; list fewer, or use --optimizer ga")};
    std::vector<StandardPlate> plates;
    for (std::size_t size = 0; size < choices.size.values.size(); ++size) {
        const auto [angles, gaps, thicknesses, enlargements] = open_for(size);
        for (const double angle : angles)
            for (const double gap : gaps)
                for (const double thickness : thicknesses)
                    for (const double enlargement : enlargements)
                        for (const Material* material : choices.materials)
                            plates.push_back({static_cast<double>(size), angle, gap, thickness,
                                              enlargement, material});
    }
    return plates;
}

}  // namespace hxopt::plate
