#include "cli/commands.hpp"
#include "core/errors.hpp"
#include "io/input/case_reader.hpp"
#include "io/reports/design_report.hpp"
#include "optimizers/optimizer_table.hpp"

namespace hxopt::cli {

void define_design(Command& command) {
    const auto& path = command.add_input("CASE", "A case file, or - for standard input");
    command.add_objective_option();
    const auto& top = command.add_text("--top", "How many designs to list, the best included", "5");
    command.add_search_options();
    command.add_output_options();
    command.on_run([&] {
        SearchOptions options = command.search_options();
        options.top = whole_number("--top", top, 1, 1000);
        require_optimizer(options.optimizer, 1, "--optimizer");
        const io::InputFile file = command.load_case(path);
        const Case spec = io::read_case(file);
        return command.deliver(file.paths, [&] {
            const DesignStudy study = naming_file(path, [&] { return find_design(spec, options); });
            return io::design_report(spec, *file.document, study, command.display());
        });
    });
}

}  // namespace hxopt::cli
