// What the native tests share: an engine with the bundled files, and JSON in and out.
#pragma once

#include <doctest/doctest.h>

#include <memory>
#include <string>

#include "api/engine.hpp"
#include "json/node.hpp"

namespace denkidai::test {

/// A path from the project's root, which is where the tests run.
std::string readFile(const std::string& path);

/// Loads every bundled price file and tariff.
void loadBundled(Engine& engine);
/// One engine with the bundled files. A test that adds files makes its own.
Engine& bundled();

/// An operation's answer, read by JSON Pointer from inside `result`: `answer.at("/lines/0/amount")`.
class Answer {
 public:
  explicit Answer(std::string text);

  /// A string's content or a number's digits. For a refused request it is the error, so a failed check shows why.
  [[nodiscard]] std::string at(std::string_view pointer) const;
  [[nodiscard]] json::Node node(std::string_view pointer = "") const;
  /// `code path` for a refused request, else empty.
  [[nodiscard]] std::string error() const;
  [[nodiscard]] bool assumes(std::string_view code) const;
  /// The amounts of the lines with this id, joined by spaces.
  [[nodiscard]] std::string line(std::string_view id) const;
  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  std::string text_;
  std::shared_ptr<json::Document> document_;
};

Answer ask(std::string_view operation, std::string_view request, Engine& engine = bundled());

}  // namespace denkidai::test
