#include <iostream>

#include <fmt/format.h>

#include "cli/commands.hpp"
#include "core/errors.hpp"
#include "io/embedded.hpp"
#include "io/strings.hpp"

namespace hxopt::cli {

namespace {

std::string stem_of(std::string_view name) {
    return std::string{name.substr(0, name.rfind('.'))};
}

/// The first sentence of a case's notes, or the title row of a table.
std::string purpose_of(const io::EmbeddedFile& example) {
    constexpr std::string_view notes = R"("notes": ")";
    const std::string_view text = example.contents;
    const std::size_t start = example.name.ends_with(".csv") ? 2 : text.find(notes) + notes.size();
    return std::string{text.substr(start, text.find_first_of(".\n", start) - start)};
}

}  // namespace

void define_example(Command& command) {
    const auto& name =
        command.add_text("NAME", "The example to print; without it, they are listed");
    command.on_run([&] {
        std::vector<std::string> names;
        for (const io::EmbeddedFile& example : io::example_files()) {
            names.push_back(stem_of(example.name));
            if (name.empty())
                std::cout << fmt::format("{:<26}{}\n", names.back(), purpose_of(example));
            if (names.back() != io::canonical(stem_of(name))) continue;
            std::cout << example.contents;
            return io::Status::done;
        }
        if (!name.empty())
            throw InputError{"example", name, "is not built in; " + io::suggestion(name, names)};
        return io::Status::done;
    });
}

}  // namespace hxopt::cli
