#pragma once

#include <map>
#include <string>
#include <vector>

#include <CLI/CLI.hpp>

#include "cli/delivery.hpp"
#include "hxopt/commands.hpp"

namespace hxopt::cli {

/// A Subcommand presents one row of the command table as arguments and help. The parser writes into
/// its members, so it must not be copied or moved.
class Subcommand {
public:
    Subcommand(CLI::App& program, const Command& command);
    Subcommand(const Subcommand&) = delete;
    Subcommand& operator=(const Subcommand&) = delete;

    [[nodiscard]] const std::string& name() const { return m_app->get_name(); }
    [[nodiscard]] bool was_chosen() const { return m_app->parsed(); }
    /// Returns the inputs and options as they were typed. The command checks them.
    [[nodiscard]] Request request() const;
    [[nodiscard]] const Delivery& delivery() const { return m_delivery; }

private:
    CLI::App* m_app;
    std::vector<std::string> m_inputs;
    std::map<std::string, std::vector<std::string>> m_options;
    Delivery m_delivery;
};

}  // namespace hxopt::cli
