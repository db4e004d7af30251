#include "web/server.hpp"

#include <regex>
#include <semaphore>
#include <thread>

#include <httplib.h>

#include "api/job.hpp"
#include "web/order.hpp"
#include "web/page_files.hpp"

namespace hxopt::web {
namespace {

constexpr const char* loopback = "127.0.0.1";
constexpr int usual_port = 8642;
constexpr std::size_t max_body_bytes = 4U << 20U;
constexpr const char* lines_of_json = "application/x-ndjson";

/// Searches are limited separately from other requests, so that typing is answered while they run.
constexpr int max_searches = 4;
constexpr int max_others = 8;
constexpr int connections_at_once = 32;

using Places = std::counting_semaphore<max_others>;

void refuse(httplib::Response& response, int status, const std::string& why) {
    response.status = status;
    response.set_content(error_line(why), lines_of_json);
}

/// Refuses a request that is not a plain one from this page, and returns true if it did. Another
/// site's page can reach this port through the user's browser, under its own host name (DNS
/// rebinding) or under ours. The port in the Host header may differ from ours, as it does through a
/// tunnel.
bool is_refused(const httplib::Request& request, httplib::Response& response) {
    static const std::regex own_name{R"((127\.0\.0\.1|localhost)(:\d{1,5})?)", std::regex::icase};
    const std::string host = request.get_header_value("Host");
    const bool posts = request.method == "POST";
    if (request.get_header_value_count("Host") != 1 || host.size() > 16 ||
        !std::regex_match(host, own_name))
        refuse(response, 403, "The Host must be 127.0.0.1 or localhost.");
    else if (request.has_header("Origin") && request.get_header_value("Origin") != "http://" + host)
        refuse(response, 403, "Only this page may send requests.");
    else if (!posts && request.method != "GET" && request.method != "HEAD")
        refuse(response, 405, "Only GET and POST are served.");
    else if (posts && !request.get_header_value("Content-Type").starts_with("application/json"))
        refuse(response, 415, "The body must be application/json.");
    // The limit on size would not hold for a body that is chunked or compressed.
    else if ((posts && !request.has_header("Content-Length")) ||
             request.has_header("Transfer-Encoding") || request.has_header("Content-Encoding"))
        refuse(response, 411, "The body must be sent as it is, with its Content-Length.");
    else
        return false;
    return true;
}

void send_file(const httplib::Request& request, httplib::Response& response) {
    const std::string name = request.path == "/" ? "index.html" : request.path.substr(1);
    const auto contents = page_file(name);
    if (!contents) return refuse(response, 404, "There is no such page.");
    response.set_content(std::string{*contents},
                         name.ends_with(".js")    ? "text/javascript; charset=utf-8"
                         : name.ends_with(".css") ? "text/css; charset=utf-8"
                                                  : "text/html; charset=utf-8");
}

/// Sends the progress five times a second, and then the answer. A client cancels by hanging up,
/// which makes the next write fail.
bool stream_answer(const Order& order, const std::atomic<bool>& stop, httplib::DataSink& sink) {
    const auto send = [&](const std::string& line) { return sink.write(line.data(), line.size()); };
    std::string last;
    try {
        const api::Job job{order.command, order.request};
        while (!job.wait(0.2))
            if (stop || !send(std::apply(progress_line, job.progress()))) return false;
        last = answer_line(job.result(), order.formats);
    } catch (const BadInput& error) {
        last = error_line(error.what(), error.parts());
    } catch (const std::exception& error) {
        last = error_line(error.what());
    }
    if (!send(last)) return false;
    sink.done();
    return true;
}

class Runner {
public:
    explicit Runner(const std::atomic<bool>& stop) : m_stop(stop) {}

    void run(const httplib::Request& request, httplib::Response& response) {
        Order order;
        try {
            order = order_from(request.body);
        } catch (const BadInput& error) {
            response.status = 400;
            return response.set_content(error_line(error.what(), error.parts()), lines_of_json);
        }
        Places& places = order.searches ? m_searches : m_others;
        if (!places.try_acquire()) {
            response.set_header("Retry-After", "1");
            return refuse(response, 503, "hxopt is busy with other work; try again in a moment.");
        }
        response.set_chunked_content_provider(
            lines_of_json,
            [this, order](std::size_t, httplib::DataSink& sink) {
                return stream_answer(order, m_stop, sink);
            },
            [&places](bool) { places.release(); });
    }

private:
    const std::atomic<bool>& m_stop;
    Places m_searches{max_searches};
    Places m_others{max_others};
};

void set_limits(httplib::Server& server) {
    // The server takes ownership of the queue.
    server.new_task_queue = [] { return new httplib::ThreadPool{connections_at_once}; };
    server.set_payload_max_length(max_body_bytes);
    // A connection that is kept alive would hold a thread.
    server.set_keep_alive_max_count(1);
    server.set_keep_alive_timeout(2);
    // The library's default socket option would let a second server share the port.
    server.set_socket_options([](socket_t socket) {
        const int yes = 1;
        setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof(yes));
    });
    server.set_default_headers(
        {{"Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src "
          "'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"},
         {"X-Content-Type-Options", "nosniff"},
         {"Cache-Control", "no-store"}});
    server.set_error_handler([](const httplib::Request&, httplib::Response& response) {
        if (response.body.empty())
            refuse(response, response.status,
                   response.status == 413 ? "The request is larger than the limit of 4 MiB."
                                          : "There is no such request.");
    });
    server.set_pre_routing_handler(
        [](const httplib::Request& request, httplib::Response& response) {
            using enum httplib::Server::HandlerResponse;
            return is_refused(request, response) ? Handled : Unhandled;
        });
}

int bind(httplib::Server& server, std::optional<int> port) {
    if (port != 0 && server.bind_to_port(loopback, port.value_or(usual_port)))
        return port.value_or(usual_port);
    const int free = port.value_or(0) == 0 ? server.bind_to_any_port(loopback) : -1;
    if (free > 0) return free;
    const std::string value = std::to_string(port.value_or(0));
    const std::string rule = "is in use, or not allowed; 0 takes any free port";
    throw BadInput{"--port = " + value + ": " + rule, {"", 0, "--port", value, rule}};
}

}  // namespace

void serve(std::optional<int> port, const std::atomic<bool>& stop,
           const std::function<void(const std::string&)>& announce) {
    Runner runner{stop};
    httplib::Server server;
    set_limits(server);
    server.Get(R"(/[\w.]{0,40})", send_file);
    server.Post("/api/run", [&](const httplib::Request& request, httplib::Response& response) {
        runner.run(request, response);
    });
    announce("http://" + std::string{loopback} + ":" + std::to_string(bind(server, port)) + "/");
    const std::jthread watcher{[&](const std::stop_token& has_ended) {
        while (!has_ended.stop_requested()) {
            if (stop) server.stop();
            std::this_thread::sleep_for(std::chrono::milliseconds{50});
        }
    }};
    server.listen_after_bind();
}

}  // namespace hxopt::web
