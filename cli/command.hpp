#pragma once

#include <functional>
#include <list>
#include <string>
#include <vector>

#include "io/input/input_file.hpp"
#include "io/output/display.hpp"
#include "io/output/output_file.hpp"
#include "optimizers/search.hpp"

namespace CLI {
class App;
}

namespace hxopt::cli {

/// One subcommand: its arguments, and the output options that every command shares. CLI11 stays
/// behind it, as that header is slow to compile.
class Command {
public:
    /// Returns the exit status.
    using Action = std::function<io::Status()>;

    Command(CLI::App& program, const std::string& name, const std::string& purpose,
            const std::string& example);

    /// Each returns the place that parsing will fill. A name without dashes is positional.
    const std::string& add_text(const std::string& name, const std::string& help,
                                const std::string& usual = {}, bool required = false);
    const std::vector<std::string>& add_list(const std::string& name, const std::string& help);
    const std::string& add_input(const std::string& name, const std::string& help) {
        return add_text(name, help, {}, true);
    }

    /// --json, --out and --units.
    void add_output_options();

    /// --seed, --threads, --max-evaluations and --standard; with `picks_one`, also --optimizer.
    void add_search_options(bool picks_one = true);

    void add_objective_option();

    void on_run(Action action) { m_action = std::move(action); }
    [[nodiscard]] bool was_chosen() const;
    [[nodiscard]] io::Status run() const;

    /// With any --objective written into it.
    [[nodiscard]] io::InputFile load_case(const std::string& path) const;
    [[nodiscard]] io::InputFile with_objective(const io::InputFile& file) const;

    [[nodiscard]] SearchOptions search_options() const;
    [[nodiscard]] io::Display display() const;

    /// Checks the --out files against the inputs, computes the report, then writes and prints it.
    [[nodiscard]] io::Status deliver(const std::vector<std::string>& inputs,
                                     const std::function<io::Report()>& compute) const;

private:
    CLI::App* m_app;
    Action m_action;
    std::list<std::string> m_texts;  ///< lists, so that the places stay put
    std::list<std::vector<std::string>> m_lists;
    bool m_json = false;
    bool m_standard = false;
    std::vector<std::string> m_outputs;
    std::string m_units = "si";
    std::string m_optimizer = "ga";
    std::string m_objective;
    std::string m_seed = "1";
    std::string m_threads;
    std::string m_max_evaluations;
};

/// An option's value as a whole number in this range. Throws InputError, for the option.
std::size_t whole_number(const std::string& option, const std::string& typed, double least,
                         double most);

/// From "A,B".
Goals goals_named(const std::string& typed);

}  // namespace hxopt::cli
