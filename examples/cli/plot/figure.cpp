#include "figure.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <string_view>

#include "axis.hpp"
#include "text.hpp"

namespace polrad::cli::plot {
namespace {

// Lengths are in pixels.
constexpr double page_width = 1120;
constexpr double page_margin = 24;
constexpr double tick_font = 18;
constexpr double label_font = 21;
constexpr double legend_font = 19;
constexpr double below_frame = 72;
constexpr double any_length = 1e3;  // Labels of a vertical axis always have room.

/// Okabe and Ito's colours, which colour-blind readers can tell apart, without the pale yellow.
constexpr std::array<const char*, style_count> colours{"#0072B2", "#D55E00", "#009E73", "#CC79A7",
                                                       "#E69F00", "#56B4E9", "#000000"};

/// Outlines of about equal area around the present position.
constexpr std::array<const char*, style_count> shapes{
    "m-4.6 0a4.6 4.6 0 1 0 9.2 0a4.6 4.6 0 1 0-9.2 0z",
    "m-4-4h8v8h-8z",
    "m0-5.8l5.3 9.2h-10.6z",
    "m-5.8 0l9.2 5.3v-10.6z",
    "m0 5.8l5.3-9.2h-10.6z",
    "m5.8 0l-9.2 5.3v-10.6z",
    "m0-5.7l5.7 5.7l-5.7 5.7l-5.7-5.7z"};

std::string px(double length) { return fixed_text(std::clamp(length, -1e5, 1e5), 1); }
std::string at(double x, double y) { return px(x) + ' ' + px(y); }

std::string attribute(std::string_view name, std::string_view value) {
  return ' ' + std::string(name) + "=\"" + std::string(value) + '"';
}

std::string path(const std::string& outline, std::string_view colour, double width,
                 std::string_view fill = "none") {
  if (outline.empty()) return "";
  return "<path" + attribute("d", outline) + attribute("stroke", colour) +
         attribute("stroke-width", px(width)) + attribute("fill", fill) + "/>\n";
}

std::string text(double x, double y, std::string_view markup, double size, std::string_view anchor,
                 const std::string& more = "") {
  return "<text" + attribute("x", px(x)) + attribute("y", px(y)) +
         attribute("font-size", px(size)) + attribute("text-anchor", anchor) + more + '>' +
         to_svg(markup, size) + "</text>\n";
}

/// The font size at which `markup` is no wider than `room`.
double fitting(std::string_view markup, double size, double room) {
  return size * room / std::max(room, text_width(markup, size));
}

bool is_drawable(const point& p) { return std::isfinite(p.x) && std::abs(p.y) + p.error < 1e300; }

struct range {
  double least = std::numeric_limits<double>::infinity();
  double most = -std::numeric_limits<double>::infinity();

  void add(double value) {
    least = std::min(least, value);
    most = std::max(most, value);
  }
  axis to_axis(double log_above) const {
    return least <= most ? axis(least, most, log_above) : axis(0, 1, log_above);
  }
};

axis x_axis(const figure& drawing) {
  range xs;
  for (const panel& each : drawing.panels) {
    for (const series& data : each.content) {
      for (const point& p : data.points) {
        if (is_drawable(p)) xs.add(p.x);
      }
    }
  }
  return xs.to_axis(drawing.x_log_above);
}

axis y_axis(const panel& drawing) {
  range ys;
  if (drawing.baseline) ys.add(*drawing.baseline);
  for (const series& data : drawing.content) {
    for (const point& p : data.points) {
      if (!data.sets_range || !is_drawable(p)) continue;
      ys.add(p.y - p.error);
      ys.add(p.y + p.error);
    }
  }
  return ys.to_axis(drawing.log_above);
}

/// Gathers the outlines of a series, in pixels.
struct pen {
  std::string line, bars, marks;

  void add(const series& data, double x, double y) {
    if (data.line != stroke::none) line += (line.empty() ? 'M' : 'L') + at(x, y);
    if (data.mark == marker::dash) {
      marks += 'M' + at(x - 9, y) + "h18";
    } else if (data.mark != marker::none) {
      marks += 'M' + at(x, y) + shapes[data.style % style_count];
    }
  }

  std::string finish(const series& data) const {
    const char* colour = colours[data.style % style_count];
    // Thousands of markers would hide each other.
    const bool crowded = marks.size() > 20000;
    return path(line, colour, 2.4) + path(bars, colour, 1.6) +
           (crowded ? path(marks, colour, 0.6)
                    : path(marks, colour, 1.6, data.mark == marker::open ? "#FFFFFF" : colour));
  }
};

struct frame {
  double left, top, width, height;
  axis horizontal, vertical;

  double x(double value) const { return left + width * horizontal.fraction(value); }
  double y(double value) const { return top + height * (1 - vertical.fraction(value)); }
  std::string outline() const {
    return 'M' + at(left, top) + 'h' + px(width) + 'v' + px(height) + 'h' + px(-width) + 'z';
  }
};

std::string draw_series(const series& data, const frame& box) {
  pen drawn;
  for (const point& p : data.points) {
    if (!is_drawable(p)) continue;
    const double x = box.x(p.x) + data.shift;
    drawn.add(data, x, box.y(p.y));
    if (p.error > 0)
      drawn.bars += 'M' + at(x, box.y(p.y - p.error)) + 'V' + px(box.y(p.y + p.error));
  }
  return drawn.finish(data);
}

std::string draw_axes(const frame& box) {
  const double bottom = box.top + box.height;
  std::string grid, marks, labels;
  for (const tick& each : box.horizontal.ticks(box.width)) {
    const double x = box.x(each.value);
    const double length = each.label.empty() ? 4 : 8;
    marks += 'M' + at(x, bottom) + 'v' + px(-length) + 'M' + at(x, box.top) + 'v' + px(length);
    if (!each.label.empty()) labels += text(x, bottom + 24, each.label, tick_font, "middle");
  }
  for (const tick& each : box.vertical.ticks(any_length)) {
    const double y = box.y(each.value);
    const double length = each.label.empty() ? 4 : 8;
    marks += 'M' + at(box.left, y) + 'h' + px(length) + 'M' + at(box.left + box.width, y) + 'h' +
             px(-length);
    if (each.label.empty()) continue;
    grid += 'M' + at(box.left, y) + 'h' + px(box.width);
    labels += text(box.left - 8, y + 0.35 * tick_font, each.label, tick_font, "end");
  }
  return path(grid, "#E8E8E8", 1) + path(box.outline() + marks, "#222222", 1.2) + labels;
}

std::string draw_panel(const panel& drawing, const frame& box, const std::string& id) {
  std::string svg = draw_axes(box);
  if (drawing.baseline) {
    svg += path('M' + at(box.left, box.y(*drawing.baseline)) + 'h' + px(box.width), "#777777", 1);
  }
  svg += "<clipPath" + attribute("id", id) + "><path" + attribute("d", box.outline()) +
         "/></clipPath>\n<g" + attribute("clip-path", "url(#" + id + ")") + ">\n";
  for (const series& data : drawing.content) svg += draw_series(data, box);
  return svg + "</g>\n";
}

/// In rows above the panels, where it hides no data. Moves `top` below it.
std::string draw_legend(const figure& drawing, double& top) {
  std::string svg;
  std::vector<std::string> shown{""};
  double left = page_margin;
  for (const panel& each : drawing.panels) {
    for (const series& data : each.content) {
      if (data.points.empty() || std::find(shown.begin(), shown.end(), data.label) != shown.end())
        continue;
      shown.push_back(data.label);
      const double sample = data.line == stroke::none ? 14 : 34;
      const double width = sample + 8 + text_width(data.label, legend_font);
      if (left > page_margin && left + width > page_width - page_margin) {
        left = page_margin;
        top += 30;
      }
      pen drawn;
      drawn.add(data, left + sample / 2, top + 12);
      if (data.line != stroke::none) drawn.line = 'M' + at(left, top + 12) + 'h' + px(sample);
      svg += drawn.finish(data) +
             text(left + sample + 8, top + 18.5, data.label, legend_font, "start");
      left += width + 26;
    }
  }
  if (!svg.empty()) top += 40;
  return svg;
}

/// The room that the ticks' labels and the axis label need, the same throughout a column.
double left_of_frame(const figure& drawing, std::size_t column) {
  double widest = 0;
  for (std::size_t i = column; i < drawing.panels.size(); i += 2) {
    for (const tick& mark : y_axis(drawing.panels[i]).ticks(any_length))
      widest = std::max(widest, text_width(mark.label, tick_font));
  }
  return widest + 48;
}

}  // namespace

std::string to_svg(const figure& drawing) {
  const double room = page_width - 2 * page_margin;
  std::string body =
      text(page_margin, 42, drawing.title, fitting(drawing.title, 26, room), "start") +
      text(page_margin, 70, drawing.subtitle, fitting(drawing.subtitle, 17, room), "start",
           attribute("fill", "#555555"));
  double top = 88;
  body += draw_legend(drawing, top);

  constexpr double gap = 28;
  const std::size_t count = drawing.panels.size();
  const double first = count > 1 ? (room - gap) * drawing.left_share : room;
  const double height = count > 2 ? 290 : 410;
  const axis horizontal = x_axis(drawing);
  for (std::size_t i = 0; i < count; ++i) {
    const panel& each = drawing.panels[i];
    const double left = page_margin + (i % 2 == 0 ? 0 : first + gap);
    const double cell = i % 2 == 0 ? first : room - gap - first;
    const double indent = left_of_frame(drawing, i % 2);
    const frame box{left + indent, top, cell - indent, height, horizontal, y_axis(each)};
    const double middle = top + height / 2;
    body +=
        draw_panel(each, box, "panel" + std::to_string(i + 1)) +
        text(box.left + box.width / 2, top + height + 54, drawing.x_label, label_font, "middle") +
        text(left + 18, middle, each.y_label, fitting(each.y_label, label_font, height + 10),
             "middle", attribute("transform", "rotate(-90 " + at(left + 18, middle) + ")"));
    if (i % 2 == 1 || i + 1 == count) top += height + below_frame;
  }

  const std::string size = attribute("width", px(page_width)) + attribute("height", px(top));
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"" +
         size + attribute("viewBox", "0 0 " + at(page_width, top)) +
         attribute("font-family", "Helvetica, Arial, sans-serif") + attribute("fill", "#111111") +
         attribute("stroke-linejoin", "round") + attribute("xml:space", "preserve") + ">\n<rect" +
         size + attribute("fill", "#FFFFFF") + "/>\n" + body + "</svg>\n";
}

}  // namespace polrad::cli::plot
