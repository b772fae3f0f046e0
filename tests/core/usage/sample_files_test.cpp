// The sample files of tests/cases/usage, natively. The package decodes text; here the C library does.
#include <sstream>

#include "json/writer.hpp"
#include "support.hpp"

#ifdef __GLIBC__
#include <iconv.h>

namespace denkidai::test {
namespace {

std::string decoded(std::string bytes) {
  for (const char* encoding : {"UTF-8", bytes.starts_with("\xFF\xFE") ? "UTF-16" : "CP932"}) {
    std::string text(bytes.size() * 3, '\0');
    char* from = bytes.data();
    char* to = text.data();
    std::size_t unread = bytes.size();
    std::size_t room = text.size();
    iconv_t converter = iconv_open("UTF-8", encoding);
    iconv(converter, &from, &unread, &to, &room);
    iconv_close(converter);
    if (unread == 0) return text.substr(0, text.size() - room);
  }
  return {};
}

std::string requestFor(const json::Node& files) {
  json::Writer out(Language::English);
  out.object(json::kItem, [&] {
    out.array("files", [&] {
      for (const json::Node& file : files.items(SIZE_MAX)) {
        out.object(json::kItem, [&] { out.string("text", decoded(readFile("tests/cases/" + file.string()))); });
      }
    });
  });
  return out.take();
}

TEST_CASE("the sample usage files") {
  std::istringstream lines(readFile("tests/cases/usage.jsonl"));
  int count = 0;
  for (std::string line; std::getline(lines, line); ++count) {
    const json::Document document(line, ErrorCode::InvalidJson);
    const json::Node worked(document.root());
    INFO(worked["name"].string());
    const Answer answer = ask("readUsage", requestFor(worked["files"]));
    CHECK(answer.error() == (worked["error"] ? "unreadable-usage #1" : ""));
    for (const json::Node& wanted : worked["expect"].members(SIZE_MAX)) {
      const std::string& text = wanted.value()->text;
      const std::optional<Rational> number = Rational::parse(text);
      CHECK(answer.at("/" + std::string(wanted.key())) == (number ? number->toString() : text));
    }
  }
  CHECK(count > 10);
}

}  // namespace
}  // namespace denkidai::test
#endif
