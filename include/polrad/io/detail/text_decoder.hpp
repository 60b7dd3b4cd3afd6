#pragma once

#include <cerrno>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <istream>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

#include <polrad/core/errors.hpp>

namespace polrad::detail {

/// Opens a file for a `text_decoder`, or throws `file_error` with the reason.
inline std::ifstream open_input(const std::filesystem::path& path) {
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) {
    throw file_error(path.string() + ": this is a folder, not a file");
  }
  errno = 0;
  std::ifstream file(path, std::ios::binary);
  if (!file) {
    throw file_error(path.string() + ": cannot open it: " + std::generic_category().message(errno));
  }
  return file;
}

/// Reads a stream block by block, without seeking. UTF-16 becomes UTF-8; UTF-8 and 8-bit code
/// pages pass unchanged. A byte-order mark is dropped.
class text_decoder {
 public:
  static constexpr std::size_t block_size = std::size_t{1} << 15;

  /// `name` stands for the stream in messages.
  text_decoder(std::istream& in, std::string name) : in_(&in), name_(std::move(name)) {}

  /// Appends the next block to `text`. Returns false at the end of the stream.
  bool append_to(std::string& text) {
    block_.resize(block_size);
    in_->read(block_.data(), block_size);
    if (in_->bad()) throw file_error(name_ + ": reading failed");
    std::string_view bytes(block_.data(), static_cast<std::size_t>(in_->gcount()));
    if (bytes.empty()) return false;

    const bool first = bytes_read_ == 0;
    bytes_read_ += bytes.size();
    if (first) bytes.remove_prefix(detect_encoding(bytes));
    if (encoding_ == encoding::bytes) {
      text += bytes;
    } else {
      append_utf16(bytes, text);
    }
    return true;
  }

  const std::string& name() const { return name_; }
  std::uintmax_t bytes_read() const { return bytes_read_; }
  std::size_t bytes_per_ascii_character() const { return encoding_ == encoding::bytes ? 1 : 2; }

 private:
  enum class encoding { bytes, utf16_little, utf16_big };
  static constexpr char32_t replacement_character = 0xFFFD;

  /// Returns the length of the byte-order mark.
  std::size_t detect_encoding(std::string_view start) {
    using namespace std::string_view_literals;
    constexpr std::pair<std::string_view, std::string_view> refused[] = {
        {"PK\3\4", "a spreadsheet or zip archive; save the table as CSV"},
        {"\xD0\xCF\x11\xE0", "an Excel workbook; save the table as CSV"},
        {"\x1F\x8B", "compressed with gzip; unpack it first"},
        {"\xFF\xFE\0\0"sv, "UTF-32 text; save it as UTF-8"},
        {"\0\0\xFE\xFF"sv, "UTF-32 text; save it as UTF-8"}};
    for (const auto& [signature, what] : refused) {
      if (start.starts_with(signature)) throw file_error(name_ + ": this is " + std::string(what));
    }
    if (start.starts_with("\xEF\xBB\xBF")) return 3;
    if (start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF")) {
      encoding_ = start[0] == '\xFF' ? encoding::utf16_little : encoding::utf16_big;
      return 2;
    }

    // Without a mark, UTF-16 shows in the zero byte of each ASCII character.
    std::size_t zeros[2] = {0, 0};
    const std::string_view sample = start.substr(0, 512);
    for (std::size_t i = 0; i < sample.size(); ++i) zeros[i % 2] += sample[i] == '\0';
    const bool even = 4 * zeros[0] > sample.size();
    const bool odd = 4 * zeros[1] > sample.size();
    if (even && odd) throw file_error(name_ + ": this is binary data, not text");
    if (even) encoding_ = encoding::utf16_big;
    if (odd) encoding_ = encoding::utf16_little;
    return 0;
  }

  void append_utf16(std::string_view bytes, std::string& text) {
    const std::size_t high = encoding_ == encoding::utf16_big ? 0 : 1;
    for (; bytes.size() >= 2; bytes.remove_prefix(2)) {
      const char32_t unit = char32_t{static_cast<unsigned char>(bytes[high])} << 8 |
                            char32_t{static_cast<unsigned char>(bytes[1 - high])};
      const char32_t lead = std::exchange(lead_surrogate_, 0);
      const bool is_trail = (unit & 0xFC00) == 0xDC00;
      if (lead != 0 && is_trail) {
        append_utf8(0x10000 + ((lead & 0x3FF) << 10 | (unit & 0x3FF)), text);
        continue;
      }
      if (lead != 0) append_utf8(replacement_character, text);
      if ((unit & 0xFC00) == 0xD800) {
        lead_surrogate_ = unit;
      } else {
        append_utf8(is_trail ? replacement_character : unit, text);
      }
    }
    // Only the last block can be odd. Mark the cut, so that a shortened number does not pass.
    if (!bytes.empty()) append_utf8(replacement_character, text);
  }

  static void append_utf8(char32_t code, std::string& text) {
    constexpr char32_t first_byte[] = {0x00, 0xC0, 0xE0, 0xF0};
    int following = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    text += static_cast<char>(first_byte[following] | code >> (6 * following));
    while (following-- > 0) text += static_cast<char>(0x80 | (code >> (6 * following) & 0x3F));
  }

  std::istream* in_;
  std::string name_;
  std::string block_;
  std::uintmax_t bytes_read_ = 0;
  encoding encoding_ = encoding::bytes;
  char32_t lead_surrogate_ = 0;
};

}  // namespace polrad::detail
