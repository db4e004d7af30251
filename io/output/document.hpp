#pragma once

#include <string>
#include <variant>
#include <vector>

#include "io/output/sketch.hpp"

// A Document holds a report in the reader's units, before it becomes text, HTML or a workbook. No
// string here is markup.
namespace hxopt::io {

struct Heading {
    std::string words;
};

struct Paragraph {
    std::string words;
    bool stands_out = false;
    bool is_bad_news = false;
};

struct Notes {
    std::string title;
    std::vector<std::string> items;
};

struct Table {
    std::string title;
    /// The alignment has 'l' or 'r' for each column. The last letter applies to any further
    /// columns.
    std::string alignment;
    std::vector<std::string> header = {};
    std::vector<std::vector<std::string>> rows = {};
    bool is_narrow = false;  ///< A narrow table may be set beside the next narrow one.

    [[nodiscard]] bool is_right_aligned(std::size_t column) const {
        return (column < alignment.size() ? alignment[column] : alignment.back()) == 'r';
    }
};

struct Series {
    enum class Style { line, dots, band, spread };

    std::string name;  ///< A series with an empty name is left out of the legend.
    Style style = Style::line;
    std::size_t colour = 0;
    std::vector<Point> points = {};
    /// A band or a spread has its other edge at these values, one for each point.
    std::vector<double> upper = {};
    /// Dots that can be chosen have these indices into a Chooser's choices.
    std::vector<std::size_t> ids = {};
};

struct Scale {
    std::string label;  ///< The label includes the unit.
    bool is_logarithmic = false;
    /// Any categories label the positions 0, 1, 2 and so on, in place of numbers.
    std::vector<std::string> categories = {};
};

struct Chart {
    std::string title;
    Scale x;
    Scale y;
    std::vector<Series> series = {};
    std::vector<Sketch::Label> marks = {};
    bool in_terminal = false;
};

struct Bars {
    struct Bar {
        std::string label;
        double length;
        std::string value;
    };

    std::string title;
    std::vector<Bar> bars = {};
};

struct Figure {
    Sketch sketch;
    /// The ruler is the length of the scale bar in m, or 0 for a diagram drawn in pixels.
    double ruler = 0.0;
    std::string ruler_label = {};
};

/// A Chooser holds charts whose points can be chosen, and the tables that each choice shows.
struct Chooser {
    struct Choice {
        std::string title;
        std::vector<Table> tables;
        std::string case_file;
    };

    std::vector<Chart> charts;
    std::vector<Choice> choices;
    std::size_t first = 0;
};

/// A Sheet is a one-page form, whose cells each span one or more of its columns.
struct Sheet {
    static constexpr int columns = 12;

    struct Cell {
        enum class Style { label, value, heading };

        std::string words;
        int span = 1;
        Style style = Style::label;
        bool is_number = false;
    };

    std::string title;
    std::vector<std::vector<Cell>> rows = {};
};

using Block = std::variant<Heading, Paragraph, Notes, Table, Chart, Bars, Figure, Chooser, Sheet>;

struct Document {
    /// A Part is a block and the outputs that show it. The terminal shows no picture even if
    /// `in_terminal` is set, except a chart whose own `in_terminal` is set too.
    struct Part {
        Block block;
        bool in_terminal;
        bool in_html;
    };

    std::string title;
    std::string subtitle;
    std::vector<Part> parts = {};

    void add(Block block) { parts.push_back({std::move(block), true, true}); }
    void add_to_html(Block block) { parts.push_back({std::move(block), false, true}); }
    void add_to_terminal(Block block) { parts.push_back({std::move(block), true, false}); }
};

}  // namespace hxopt::io
