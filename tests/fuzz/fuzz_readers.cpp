// This fuzzer gives any bytes to one of the readers, which the first byte picks.

#include <array>
#include <cstdint>

#include <nlohmann/json.hpp>

#include "api/batch.hpp"
#include "io/input/case/case_keys.hpp"
#include "io/input/formats/json_document.hpp"
#include "io/input/formats/workbook.hpp"
#include "io/input/plant/plate_data_reader.hpp"
#include "io/input/plant/stream_table.hpp"
#include "io/input/streams/fluid_reader.hpp"
#include "io/input/streams/heat_curve_reader.hpp"
#include "io/input/streams/property_table.hpp"
#include "io/strings.hpp"
#include "io/units/units.hpp"
#include "tests/fuzz/attempt.hpp"

namespace {

using namespace hxopt;

constexpr std::size_t max_sheet_bytes = 1U << 14U;

void read_duties(const std::string& text) {
    static const io::InputFile base = io::parse_input("{}", "base");
    const api::Batch batch{
        "table",
        text,
        base,
        {},
        text.size() % 2 == 0 ? api::BatchPurpose::design : api::BatchPurpose::rate};
    const io::CsvRow row = batch.table().row(0);
    if (batch.document_of(row).is_object())
        require_number(api::ReadingColumns{batch.table()}.read(row).day.value_or(0.0));
}

/// A checksum keeps a fuzzer out of an archive's parts, so this function takes the parts of a
/// workbook unpacked.
void read_sheet(const std::string& text) {
    const std::vector<std::string> parts = io::split(text, '\1');
    io::sheet_as_csv(
        [&](const std::string& path) -> std::optional<std::string> {
            if (path == "xl/workbook.xml")
                return R"(<w><sheets><sheet name="a" id="s"/></sheets></w>)";
            if (path.ends_with(".rels"))
                return R"(<r><l Id="s" Target="0"/><l Type="styles" Target="1"/><l Type="sharedStrings" Target="2"/></r>)";
            const auto index = static_cast<std::size_t>(path.back() - '0');
            return index < parts.size() ? std::optional{parts[index]} : std::nullopt;
        },
        "", max_sheet_bytes);
}

void read_fluid(const std::string& text) {
    static const io::Key& key = io::case_keys().at_path("hot.fluid");
    Stream stream;
    stream.pressure = 1e5 * static_cast<double>(1 + text.size());
    Notices notices;
    const io::Json typed = text.starts_with('{') ? io::parse_json(text) : io::Json(text);
    const Fluid fluid = io::read_fluid(io::Node{typed, key}, stream, notices);
    require_number(fluid.at(fluid.temperatures.min).prandtl());
}

void read_with(char reader, const std::string& bytes) {
    Notices notices;
    switch (reader % 11) {
        case 0:
            return void(io::decode_text(bytes));
        case 1:
            return require_number(
                io::parse_quantity(bytes, static_cast<Dimension>(bytes.size() % dimension_count)));
        case 2:
            return void(io::read_plate_data(bytes, "table"));
        case 3:
            return void(io::property_rows_from(bytes, "table", notices));
        case 4:
            return void(io::network_from_table(bytes, "table", notices));
        case 5:
            return read_duties(bytes);
        case 6:
            return read_sheet(bytes);
        case 7:
            return void(io::sheet_as_csv(io::unzipped(bytes), "", max_sheet_bytes));
        case 8:
            return read_fluid(bytes);
        case 10:
            return void(io::heat_curve_rows_from(bytes, "table", notices));
        default:
            return require_number(io::DateReader{}.day_of(bytes));
    }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size > 0)
        attempt([&] {
            read_with(static_cast<char>(data[0] % 128),
                      {reinterpret_cast<const char*>(data) + 1, size - 1});
        });
    return 0;
}
