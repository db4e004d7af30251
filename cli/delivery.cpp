#include "cli/delivery.hpp"

#include <algorithm>
#include <iostream>

#include <sys/stat.h>
#include <unistd.h>

#include "cli/interrupt.hpp"
#include "cli/progress.hpp"

namespace hxopt::cli {
namespace {

/// Throws BadInput if the output is the same file as the input, whether under the same name,
/// through a link or as standard input.
void require_not_overwritten(const FileWanted& input, const std::string& output) {
    struct stat read {};
    struct stat written {};
    const bool is_piped = input.name == "-" && !input.is_referred;
    if ((is_piped ? fstat(STDIN_FILENO, &read) : stat(input.name.c_str(), &read)) != 0 ||
        stat(output.c_str(), &written) != 0 || read.st_dev != written.st_dev ||
        read.st_ino != written.st_ino)
        return;
    const std::string rule = "is an input of this command, and would be overwritten";
    throw BadInput{"--out = " + output + ": " + rule, {"", 0, "--out", output, rule}};
}

}  // namespace

Result::Status run_and_deliver(const std::string& command, Request request,
                               const Delivery& delivery) {
    for (const std::string& path : delivery.files) Result::check_destination(path);
    request.read = [&, from_disk = files_on_disk()](const FileWanted& file) {
        for (const std::string& path : delivery.files) require_not_overwritten(file, path);
        return from_disk(file);
    };
    request.stop = &interruption();
    request.progress = show_progress;
    const Result result = run(command, request);

    // The files are written first, so that a closed pipe cannot lose them. A failure to write one
    // is reported last, so that the result is still printed.
    std::string failure;
    for (const std::string& path : delivery.files) {
        try {
            result.save(path);
        } catch (const std::exception& error) {
            failure = error.what();
        }
    }
    result.write(delivery.prints_json ? Result::Format::json : Result::Format::text, std::cout);
    std::cout.flush();
    for (const std::string& warning : result.warnings()) tell("warning", warning);
    if (!failure.empty()) throw std::runtime_error{failure};
    finish_standard_output();
    if (!result.trouble().empty()) tell("hxopt", result.trouble());
    return result.status();
}

void finish_standard_output() {
    if (!std::cout.flush()) throw std::runtime_error{"cannot write to standard output"};
}

void tell(const std::string& prefix, std::string words) {
    std::ranges::replace_if(
        words, [](unsigned char letter) { return letter < 0x20 || letter == 0x7f; }, ' ');
    std::cerr << prefix << ": " << words << '\n';
}

}  // namespace hxopt::cli
