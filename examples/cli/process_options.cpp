#include "process_options.hpp"

#include <algorithm>

namespace polrad::cli {
namespace {

std::string help_of(const runtime::option& described) {
  std::string help = described.help;
  for (const std::string& value : described.values) {
    help += &value == &described.values.front()  ? ": "
            : &value == &described.values.back() ? " or "
                                                 : ", ";
    help += value;
  }
  return described.default_value.empty() ? help : help + " [" + described.default_value + "]";
}

}  // namespace

void add_option(option_list& options, runtime::configuration& values, const std::string& name,
                const std::string& help) {
  const std::vector<runtime::option>& all = values.process().options;
  const runtime::option& described =
      *std::find_if(all.begin(), all.end(), [&](const auto& each) { return each.name == name; });
  const option_text text{name == "points" ? name : "--" + name, described.placeholder,
                         help.empty() ? help_of(described) : help};
  const auto store = [&values, name](const std::string& typed) { values.set(name, typed); };
  if (described.kind == runtime::option_kind::flag) {
    options.flag(text.name, text.help, [&values, name] { values.set(name, true); });
  } else if (described.kind == runtime::option_kind::numbers) {
    options.values(
        text,
        described.most == 0 && described.commas_only ? option_list::before_file : described.most,
        store);
  } else if (described.kind == runtime::option_kind::texts) {
    options.names(
        text, [&values, name](const std::vector<std::string>& typed) { values.set(name, typed); });
  } else {
    options.value(text, store);
  }
}

void add_process_options(option_list& options, runtime::configuration& values) {
  for (const runtime::option& each : values.process().options) {
    options.group(each.group);
    add_option(options, values, each.name);
  }
}

void add_path(option_list& options, const option_text& text, std::string& value) {
  options.value(text, [name = text.name, &value](const std::string& typed) {
    if (typed.empty()) throw argument_error(name + ": the name is empty");
    value = typed;
  });
}

std::string process_footer(const runtime::process& process, const std::string& examples) {
  return process.description + R"(

The output is CSV. Exit status: 0 if every row is ok; 1 if some row is not (see
its last column); 2 for bad options, an unreadable file or a failed write.)" +
         (examples.empty() ? "" : "\n\nExamples:\n" + examples);
}

}  // namespace polrad::cli
