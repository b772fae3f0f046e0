#include "api/engine.hpp"

#include <array>
#include <new>

#include "api/inputs/unused.hpp"

namespace denkidai {
namespace {

void listOperations(const Call& call) {
  call.request.allowKeys({});
  call.out.array("operations", [&] {
    for (const Operation& operation : call.operations) call.out.string(json::kItem, operation.name);
  });
}

const Operation& findOperation(std::span<const Operation> operations, std::string_view name) {
  std::vector<std::string_view> names;
  for (const Operation& operation : operations) {
    if (operation.name == name) return operation;
  }
  for (const Operation& operation : operations) names.push_back(operation.name);
  // Unlike a request, the name has not been checked to be UTF-8.
  std::string shown = excerpt(name);
  for (char& c : shown) c = static_cast<unsigned char>(c) < 0x80 ? c : '?';
  fail(ErrorCode::InvalidRequest, "/op", "「{0}」という操作はありません。「{1}」ではありませんか。",
       R"(Unknown operation "{0}". Did you mean "{1}"?)", {shown, nearest(name, names)});
}

void append(std::vector<Operation>& operations, std::span<const Operation> more) {
  for (const Operation& operation : more) operations.push_back(operation);
}

std::string refusal(const Error& error, Language language) {
  json::Writer out(language);
  out.object(json::kItem, [&] {
    out.object("error", [&] {
      out.string("code", nameOf(error.code)).string("path", error.path).message("message", error.message);
      if (error.choices.empty()) return;
      out.objects("choices", error.choices, [&](const ErrorChoice& choice) {
        out.copy("value", json::Document(choice.value, error.code).root()).message("label", choice.label);
        if (!choice.kwh.empty()) out.string("kwh", choice.kwh);
      });
    });
  });
  return out.take();
}

}  // namespace

void addBillModuleOperations(std::vector<Operation>& operations) {
  for (const auto list : {billOperations(), catalogLoadingOperations(), priceLoadingOperations()})
    append(operations, list);
}

void addQuoteModuleOperations(std::vector<Operation>& operations) {
  // The element's `files` may be JEPX's, which `priceOperations` reads.
  for (const auto list : {quoteOperations(), catalogLoadingOperations(), priceLoadingOperations(), priceOperations()})
    append(operations, list);
}

void addCoreModuleOperations(std::vector<Operation>& operations) {
  addBillModuleOperations(operations);
  for (const auto list : {adjustmentOperations(), catalogOperations(), priceOperations(), usageOperations(),
                          contractOperations(), scenarioOperations(), quoteOperations(), billTextOperations()})
    append(operations, list);
}

void addUsageModuleOperations(std::vector<Operation>& operations) { append(operations, usageFileOperations()); }

struct Engine::State {
  std::vector<Operation> operations{{"operations", listOperations}};
  Catalog catalog;
  PriceBook prices;
};

Engine::Engine() : Engine(addCoreModuleOperations) { addUsageModuleOperations(state_->operations); }
Engine::Engine(void (&addOperations)(std::vector<Operation>&)) : state_(std::make_unique<State>()) {
  addOperations(state_->operations);
}
Engine::~Engine() = default;

std::string Engine::call(std::string_view operation, std::string_view request, Language language,
                         std::span<const Column> columns) {
  try {
    const Operation& found = findOperation(state_->operations, operation);
    const auto document = std::make_shared<const json::Document>(request, found.faultCode);
    const json::Node root(document->root());
    if (!root.is(json::Kind::Object)) {
      root.refuse("全体を { } で囲んだオブジェクトにしてください。", "The whole must be one object, in { }.");
    }
    json::Writer out(language);
    const Call call{document, root, columns, state_->catalog, state_->prices, out, state_->operations};
    out.object(json::kItem, [&] {
      out.object("result", [&] {
        found.run(call);
        out.moreAssumptions(unusedInputs(found, call));
      });
    });
    return out.take();
  } catch (const Error& error) {
    return refusal(error, language);
  } catch (const std::bad_alloc&) {
    return refusal({ErrorCode::LimitExceeded, "",
                    say("メモリが足りません。入力を分けて渡してください。", "Out of memory. Send the input in parts.")},
                   language);
  }
}

}  // namespace denkidai
