#include "api/batch.hpp"

#include <algorithm>
#include <charconv>
#include <set>
#include <utility>

#include <nlohmann/json.hpp>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "io/input/case/case_edit.hpp"
#include "io/input/case/case_keys.hpp"
#include "io/input/case/case_reader.hpp"
#include "io/strings.hpp"
#include "optimizers/parallel.hpp"
#include "studies/rate.hpp"

namespace hxopt::api {

using namespace io;

namespace {

bool is_read_off_the_plant(const std::string& key) {
    return key.ends_with("_flow") || key.ends_with("let_temperature") ||
           key.ends_with("let_vapour_fraction") || key == "duty";
}

bool is_a_whole_fluid(const std::string& key) {
    return std::ranges::any_of(case_keys().at_path("hot.fluid").children, [&](const Key& form) {
        return std::ranges::any_of(form.needs_one_of, [&](const std::vector<std::string>& keys) {
            return keys.size() == 1 && key.ends_with(".fluid." + keys.front());
        });
    });
}

/// Returns true if the heat balance needs a stated duty. It does if neither stream is fully stated
/// and more is missing than the two outlets, which a rating can predict.
bool needs_a_duty(const PerSide<Stream>& streams) {
    const auto has_start = [](const Stream& stream) {
        return (stream.mass_flow || stream.volume_flow) && stream.inlet_temperature;
    };
    return !streams.hot.is_whole() && !streams.cold.is_whole() &&
           !(has_start(streams.hot) && has_start(streams.cold));
}

}  // namespace

Shard parse_shard(const std::string& typed) {
    const auto whole = [](const std::string& digits) {
        std::size_t value = 0;
        const char* end = digits.data() + digits.size();
        return std::from_chars(digits.data(), end, value).ptr == end ? value : 0;
    };
    const std::vector<std::string> parts = split(typed, '/');
    const Shard shard{whole(parts.front()), whole(parts.back())};
    if (parts.size() != 2 || shard.index < 1 || shard.index > shard.count ||
        shard.count > max_csv_rows)
        throw InputError{"--shard", abridged(typed),
                         text("must be I/N, with I from 1 to N, and N at most ", max_csv_rows)};
    return shard;
}

Batch::Batch(std::string path, std::string table_text, InputFile base, FileAccess open,
             Purpose purpose)
    : m_purpose(purpose),
      m_path(std::move(path)),
      m_table(read_duty_table(m_path, std::move(table_text))),
      m_base(std::move(base)),
      m_open(std::move(open)) {
    naming_file(m_base.path, [&] { Node{*m_base.document, case_keys()}.check_keys(); });
    naming_file(m_path, [&] {
        for (const CsvColumn& column : m_table.columns()) {
            const bool is_read =
                !column.name.empty() &&
                (purpose == Purpose::design || ReadingColumns::meaning_of(column.name).empty());
            const std::string key = is_read ? key_of_column(column, purpose) : "";
            if (is_read && key.empty()) m_carried.push_back(m_keys.size());
            if (!key.empty() && std::ranges::count(m_keys, key) > 0)
                throw InputError{key, "", "is a duplicate column"};
            m_keys.push_back(key);
        }
        if (purpose == Purpose::rate) m_readings.emplace(m_table);
    });
    open_named_files();
}

// Opens each file that a cell names, so that whoever supplies the files can object to one before
// any row is designed. A file that cannot be read is reported later, as the error of its row.
void Batch::open_named_files() const {
    std::set<std::string> names;
    for (std::size_t column = 0; column < m_keys.size(); ++column)
        if (may_name_a_file(m_keys[column]))
            for (std::size_t index = 0; index < m_table.size(); ++index)
                names.insert(m_table.row(index).cells[column]);
    for (const std::string& name : names) {
        try {
            read_referred(m_open, m_path, name, Content::table);
        } catch (const InputError&) {
            continue;
        }
    }
}

Notices Batch::notices() const {
    Notices out = m_table.notices(m_path);
    out.append(m_base.notices);
    if (!m_carried.empty())
        out.add(
            "columns_carried", "", m_path,
            ": these columns are no keys of a case, and are only carried through to the output: ",
            abridged(join(carried_titles()), 400), ".");
    return out;
}

std::vector<std::string> Batch::carried_titles() const {
    std::vector<std::string> titles;
    titles.reserve(m_carried.size());
    for (const std::size_t column : m_carried) titles.push_back(m_table.columns()[column].title);
    return titles;
}

std::size_t Batch::size(const Shard& shard) const {
    return (m_table.size() + shard.count - shard.index) / shard.count;
}

Json Batch::document_of(const CsvRow& row) const {
    if (!row.fault.empty()) throw InputError{"", "", row.fault};
    std::vector<std::pair<std::string, Json>> changes;
    for (std::size_t column = 0; column < m_keys.size(); ++column) {
        const std::string& key = m_keys[column];
        const std::string& cell = row.cells[column];
        // A reading that is missing must not be made up from the base.
        if (cell.empty() && m_purpose == Purpose::rate && is_read_off_the_plant(key))
            changes.emplace_back(key, nullptr);
        if (key.empty() || cell.empty()) continue;
        const bool is_number = case_keys().at_path(key).plain().shape == Key::Shape::number;
        const bool is_list = key.starts_with("search.") && cell.find('|') != std::string::npos;
        changes.emplace_back(key.ends_with(".fluid") ? key + ".name" : key,
                             is_list ? Json(split(cell, '|'))
                                     : Json(is_number ? m_table.quantity(row, column) : cell));
    }
    Json document = *m_base.document;
    document.erase("name");
    if (m_purpose == Purpose::design) document.erase("design");
    for (const auto& [key, value] : changes) {
        // A row may state a design value that the base leaves to a default, and still mean the same
        // exchanger. So only a design value that differs from the base's outdates other keys.
        if (!key.starts_with("design.") ||
            compare_with_stated(*m_base.document, key, value) == Stated::otherwise)
            drop_outdated_by(document, key);
        // A row's own fluid replaces the base's entirely, whereas single properties add to it.
        if (is_a_whole_fluid(key)) set_at(document, key.substr(0, key.rfind('.')), nullptr);
    }
    for (const auto& [key, value] : changes) set_at(document, key, value);
    return document;
}

Case Batch::case_of(const CsvRow& row) const {
    Json document = document_of(row);
    Case spec = read_edited_case(document, m_path, m_open);
    // The base's duty is the design duty and not a plant reading, so it is dropped if the row's
    // readings are enough without it.
    if (m_purpose == Purpose::rate && spec.balance.duty &&
        std::ranges::count(m_keys, "duty") == 0 &&
        std::ranges::any_of(m_keys, is_read_off_the_plant) && !needs_a_duty(spec.streams)) {
        document.erase("duty");
        return read_edited_case(std::move(document), m_path, m_open);
    }
    return spec;
}

Rating Batch::rate_again(std::size_t row, const PerSide<double>& film_factors) const {
    Case spec = case_of(m_table.row(row - 1));
    for (const Side side : both_sides) spec.streams[side].film_factor = film_factors[side];
    return rate_given_design(spec);
}

BatchRow Batch::answer_row(std::size_t index, const SearchOptions& options) const {
    const CsvRow row = m_table.row(index);
    BatchRow result{index + 1, row.line, text("row ", index + 1), std::nullopt, {}};
    const auto name = static_cast<std::size_t>(std::ranges::find(m_keys, "name") - m_keys.begin());
    if (name < m_keys.size() && !row.cells[name].empty()) result.name = row.cells[name];
    for (const std::size_t column : m_carried) result.carried.push_back(row.cells[column]);
    try {
        if (m_readings && row.fault.empty()) result.reading = m_readings->read(row);
        const Case spec = case_of(row);
        if (m_readings)
            result.rating = rate_given_design(spec);
        else
            result.study = find_design(spec, options, Advice::remedies);
    } catch (const InputError& error) {
        result.error = error.at_line(row.line).in_file(m_path);
    }
    return result;
}

void Batch::run(const Shard& shard, const SearchOptions& options,
                const std::function<void(const BatchRow&)>& take) const {
    SearchOptions each = options;
    each.top = 1;
    each.progress = {};
    ProgressCounter progress{options.progress, size(shard)};
    in_order(size(shard), [&](std::size_t place) -> std::function<void()> {
        if (options.stopped()) return [] {};
        return [&take, &progress, row = answer_row(shard.index - 1 + place * shard.count, each)] {
            take(row);
            progress.advance();
        };
    });
}

}  // namespace hxopt::api
