#include "cli/commands.hpp"
#include "cli/progress.hpp"
#include "io/input/text_file.hpp"
#include "io/reports/batch_report.hpp"

namespace hxopt::cli {

void define_batch(Command& command) {
    const auto& path =
        command.add_input("TABLE", "A CSV file: one duty a row, columns titled with case keys");
    const auto& base_path = command.add_text("--base", "A case file with what the rows share");
    const auto& typed_shard =
        command.add_text("--shard", "I/N: only every Nth row, from row I (1 to N)", "1/1");
    command.add_objective_option();
    command.add_search_options();
    command.add_output_options();
    command.on_run([&] {
        const io::Shard shard = io::parse_shard(typed_shard);
        const io::InputFile base = command.with_objective(
            base_path.empty() ? io::parse_input("{}", path) : io::load_input(base_path));
        const io::Batch batch{path, io::read_text(path, io::most_csv_bytes), base};
        return command.deliver(batch.input_paths(), [&] {
            io::BatchReporter reporter{std::filesystem::path{path}.stem().string(),
                                       command.display()};
            std::size_t done = 0;
            batch.run(shard, command.search_options(), [&](const io::BatchRow& row) {
                reporter.add(row);
                show_progress(++done, batch.size(shard));
            });
            return reporter.report();
        });
    });
}

}  // namespace hxopt::cli
