#include "support.hpp"

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace denkidai::test {
namespace {

std::vector<std::string> jsonFilesIn(const std::string& folder) {
  std::vector<std::string> paths;
  if (!std::filesystem::exists(folder)) return paths;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    if (entry.path().extension() == ".json") paths.push_back(entry.path().string());
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

/// A tariff that builds on a later one is refused at first, so the refused are tried again.
void loadAll(Engine& engine, std::string_view operation, std::vector<std::string> paths) {
  while (!paths.empty()) {
    std::string refusals;
    const auto loaded = std::erase_if(paths, [&](const std::string& path) {
      const Answer answer = ask(operation, readFile(path), engine);
      if (!answer.error().empty()) refusals += path + ": " + answer.text() + "\n";
      return answer.error().empty();
    });
    if (loaded == 0) throw std::runtime_error(refusals);
  }
}

}  // namespace

std::string readFile(const std::string& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path);
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

void loadBundled(Engine& engine) {
  loadAll(engine, "addPrices", jsonFilesIn("tariffs/prices"));
  loadAll(engine, "addTariff", jsonFilesIn("tariffs"));
}

Engine& bundled() {
  static const std::unique_ptr<Engine> kEngine = [] {
    auto engine = std::make_unique<Engine>();
    loadBundled(*engine);
    return engine;
  }();
  return *kEngine;
}

Answer::Answer(std::string text)
    : text_(std::move(text)), document_(std::make_shared<json::Document>(text_, ErrorCode::InvalidJson)) {}

json::Node Answer::node(std::string_view pointer) const {
  const json::Value* value = json::Node(document_->root())["result"].value();
  while (value != nullptr && !pointer.empty()) {
    const std::string_view step = pointer.substr(1, pointer.find('/', 1) - 1);
    pointer.remove_prefix(step.size() + 1);
    const json::Value* next = nullptr;
    for (std::size_t i = 0; i < value->children.size(); ++i) {
      const std::string name = value->kind == json::Kind::Array ? std::to_string(i) : value->children[i]->key;
      if (name == step) next = value->children[i];
    }
    value = next;
  }
  return value != nullptr ? json::Node(*value) : json::Node();
}

std::string Answer::at(std::string_view pointer) const {
  if (!error().empty()) return text_;
  const json::Node found = node(pointer);
  return found ? found.value()->text : "(absent)";
}

std::string Answer::error() const {
  const json::Node error = json::Node(document_->root())["error"];
  return error ? error["code"].string() + " " + error["path"].string() : "";
}

bool Answer::assumes(std::string_view code) const {
  const std::vector<json::Node> items = node("/assumptions").items(SIZE_MAX);
  return std::any_of(items.begin(), items.end(), [&](const json::Node& item) { return item["code"].string() == code; });
}

std::string Answer::line(std::string_view id) const {
  if (!error().empty()) return text_;
  std::string amounts;
  for (const json::Node& item : node("/lines").items(SIZE_MAX)) {
    if (item["id"].string() == id) amounts += (amounts.empty() ? "" : " ") + item["amount"].number().toString();
  }
  return amounts;
}

Answer ask(std::string_view operation, std::string_view request, Engine& engine) {
  return Answer(engine.call(operation, request, Language::English));
}

}  // namespace denkidai::test
