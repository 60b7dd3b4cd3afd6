#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <istream>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include <polrad/core/errors.hpp>
#include <polrad/io/detail/text_decoder.hpp>

namespace polrad::detail {

/// Streams the lines of a text file in bounded memory. A line ends in LF, CRLF or CR.
class line_reader {
 public:
  /// In bytes. A longer line is a `file_error`.
  static constexpr std::size_t max_line_length = std::size_t{1} << 16;

  /// `name` stands for the stream in messages. The stream must outlive the reader.
  line_reader(std::istream& in, std::string name, std::size_t longest = max_line_length)
      : decoder_(in, std::move(name)), longest_(longest) {}

  /// The next line, without its ending. The view lasts until the next call of `next` or `peek`.
  std::optional<std::string_view> next() {
    std::optional<std::string_view> line;
    if (ahead_.empty()) {
      line = scan();
    } else {
      current_ = std::move(ahead_.front());
      ahead_.pop_front();
      line = current_;
    }
    if (line) ++line_number_;
    return line;
  }

  /// The line that `next` will give after `skipped` others. The view lasts until it does.
  std::optional<std::string_view> peek(std::size_t skipped) {
    while (ahead_.size() <= skipped) {
      const std::optional<std::string_view> line = scan();
      if (!line) return std::nullopt;
      ahead_.emplace_back(*line);
    }
    return ahead_[skipped];
  }

  void skip(std::size_t count) {
    while (count > 0 && next()) --count;
  }

  /// Of the line that `next` gave last; the first is 1.
  std::size_t line_number() const { return line_number_; }

  const std::string& name() const { return decoder_.name(); }

  /// Roughly how many bytes of the stream lie behind, for showing progress.
  std::uintmax_t position() const {
    const std::uintmax_t unread = (text_.size() - start_) * decoder_.bytes_per_ascii_character();
    return decoder_.bytes_read() - std::min(unread, decoder_.bytes_read());
  }

  /// The exception for a fault in the given line.
  file_error error_at(std::size_t line, const std::string& cause) const {
    return file_error(name() + ", line " + std::to_string(line) + ": " + cause);
  }

 private:
  std::optional<std::string_view> scan() {
    if (std::exchange(after_return_, false) && (start_ < text_.size() || refill()) &&
        text_[start_] == '\n') {
      ++start_;
    }
    std::size_t length = 0;
    do {
      const char* const begin = text_.data() + start_;
      const char* const end = text_.data() + text_.size();
      const char* const stop =
          std::find_if(begin + length, end, [](char c) { return c == '\n' || c == '\r'; });
      length = static_cast<std::size_t>(stop - begin);
      if (length > longest_) {
        throw error_at(line_number_ + ahead_.size() + 1,
                       "the line is longer than " + std::to_string(longest_) + " bytes");
      }
      if (stop != end) {
        after_return_ = *stop == '\r';
        start_ += length + 1;
        return std::string_view(begin, length);
      }
    } while (refill());

    if (length == 0) return std::nullopt;
    start_ = text_.size();
    return text_;
  }

  /// Drops the lines already given and appends at least one byte, or returns false.
  bool refill() {
    text_.erase(0, std::exchange(start_, 0));
    const std::size_t kept = text_.size();
    while (decoder_.append_to(text_)) {
      if (text_.size() > kept) return true;
    }
    return false;
  }

  text_decoder decoder_;
  std::size_t longest_;
  std::string text_;
  std::size_t start_ = 0;  ///< Of the next line in `text_`.
  bool after_return_ = false;
  std::deque<std::string> ahead_;
  std::string current_;
  std::size_t line_number_ = 0;
};

}  // namespace polrad::detail
