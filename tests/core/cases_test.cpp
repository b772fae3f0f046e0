// The worked cases of tests/cases, natively.
#include <algorithm>
#include <filesystem>
#include <sstream>

#include "support.hpp"

namespace denkidai::test {
namespace {

using json::Kind;
using json::Node;
using json::Value;

std::string quoted(const std::string& text) {
  std::string out = "\"";
  for (const char c : text) {
    const std::size_t special = std::string_view("\"\\\n\t").find(c);
    if (special != std::string_view::npos) out += '\\';
    out += special == std::string_view::npos ? c : std::string_view("\"\\nt")[special];
  }
  return out + "\"";
}

std::string jsonOf(const Value& value) {
  if (value.kind == Kind::String) return quoted(value.text);
  if (value.kind == Kind::Null) return "null";
  const bool object = value.kind == Kind::Object;
  if (!object && value.kind != Kind::Array) return value.text;
  std::string members;
  for (const Value* child : value.children) {
    members += (members.empty() ? "" : ",") + (object ? quoted(child->key) + ":" : "") + jsonOf(*child);
  }
  return object ? "{" + members + "}" : "[" + members + "]";
}

/// One line for each expected value that the answer lacks.
std::string differences(const Value& want, const Value* got) {
  if (got == nullptr) return want.kind == Kind::Null ? "" : want.pointer() + ": absent\n";
  std::string found;
  if (want.kind == Kind::Object && got->kind == Kind::Object) {
    for (const Value* member : want.children) found += differences(*member, Node(*got)[member->key].value());
  } else if (want.key == "assumptions") {
    for (const Value* item : want.children) {
      const auto matches = [&](const Value* other) { return differences(*item, other).empty(); };
      if (std::none_of(got->children.begin(), got->children.end(), matches)) found += "lacks " + jsonOf(*item) + "\n";
    }
  } else if (want.kind == Kind::Array && got->kind == Kind::Array && want.children.size() == got->children.size()) {
    for (std::size_t i = 0; i < want.children.size(); ++i) found += differences(*want.children[i], got->children[i]);
  } else if (jsonOf(want) != jsonOf(*got)) {
    const std::optional<Rational> number = Rational::parse(want.text);
    if (!number || number != Rational::parse(got->text)) {
      found = want.pointer() + ": expected " + jsonOf(want) + ", got " + jsonOf(*got).substr(0, 200) + "\n";
    }
  }
  return found;
}

std::string faults(const Node& worked) {
  const std::string& operation = worked["op"].string();
  const Answer answer = ask(operation, jsonOf(*worked["request"].value()));
  if (const Node error = worked["error"]) {
    const json::Document whole(answer.text(), ErrorCode::InvalidJson);
    return differences(*error.value(), Node(whole.root())["error"].value());
  }
  if (!answer.error().empty()) return answer.text();
  std::string found = differences(*worked["expect"].required().value(), answer.node().value());
  if (operation != "bill") return found;
  Rational sum;
  for (const Node& line : answer.node("/lines").items(SIZE_MAX)) sum += line["amount"].number();
  return sum == answer.node("/total").number() ? found : found + "the lines add up to " + sum.toString();
}

TEST_CASE("the worked cases") {
  int count = 0;
  for (const auto& file : std::filesystem::directory_iterator("tests/cases")) {
    if (file.path().extension() != ".jsonl") continue;
    std::istringstream lines(readFile(file.path().string()));
    for (std::string line; std::getline(lines, line);) {
      const json::Document document(line, ErrorCode::InvalidJson);
      const Node worked(document.root());
      if (!worked["op"]) continue;
      const std::string found = faults(worked);
      CHECK_MESSAGE(found.empty(), file.path().stem().string(), ": ", worked["name"].string(), "\n", found);
      ++count;
    }
  }
  CHECK(count > 300);
}

}  // namespace
}  // namespace denkidai::test
