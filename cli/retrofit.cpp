#include "cli/commands.hpp"
#include "core/errors.hpp"
#include "io/input/network_reader.hpp"
#include "io/reports/retrofit_report.hpp"

namespace hxopt::cli {

void define_retrofit(Command& command) {
    const auto& path = command.add_input("FILE", "A network file with a heating_price");
    const auto& budget = command.add_text("--budget", "The most to invest, in USD");
    const auto& payback = command.add_text("--max-payback", "The longest payback, in years");
    command.add_search_options();
    command.add_output_options();
    command.on_run([&] {
        io::InputFile file = io::load_input(path);
        if (!budget.empty()) file = file.with("retrofit.budget", budget);
        if (!payback.empty())
            file = file.with("retrofit.max_payback",
                             payback.find_first_not_of("0123456789.") == std::string::npos
                                 ? payback + " years"
                                 : payback);
        const network::Network plant = io::read_network(file);
        return command.deliver(file.paths, [&] {
            const SearchOptions options = command.search_options();
            const RetrofitStudy study =
                naming_file(path, [&] { return find_retrofit(plant, options); });
            return io::retrofit_report(plant, *file.document, study, command.display());
        });
    });
}

}  // namespace hxopt::cli
