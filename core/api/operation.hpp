// What an operation is given, and the lists in which operations are found.
#pragma once

#include "api/engine.hpp"
#include "json/node.hpp"
#include "json/writer.hpp"
#include "tariff/catalog.hpp"
#include "tariff/price_book.hpp"

namespace denkidai {

struct Call {
  std::shared_ptr<const json::Document> document;
  json::Node request;  ///< Always an object.
  std::span<const Column> columns;
  Catalog& catalog;
  PriceBook& prices;
  json::Writer& out;  ///< Inside the result's object.
  std::span<const Operation> operations;
};

struct Operation {
  std::string_view name;
  void (*run)(const Call&);
  ErrorCode faultCode = ErrorCode::InvalidRequest;  ///< What a faulty value in its request is reported as.
};

// Each list is linked whole, so those that a lighter module needs stand apart.
std::span<const Operation> catalogLoadingOperations();
std::span<const Operation> priceLoadingOperations();
std::span<const Operation> billOperations();
std::span<const Operation> quoteOperations();
std::span<const Operation> adjustmentOperations();
std::span<const Operation> catalogOperations();
std::span<const Operation> priceOperations();
std::span<const Operation> usageOperations();
std::span<const Operation> usageFileOperations();
std::span<const Operation> contractOperations();
std::span<const Operation> scenarioOperations();
std::span<const Operation> billTextOperations();

}  // namespace denkidai
