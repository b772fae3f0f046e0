cmake_minimum_required(VERSION 3.21)
project(denkidai VERSION 0.1.0 LANGUAGES CXX)

option(DENKIDAI_TESTS "Build the native tests" ${PROJECT_IS_TOP_LEVEL})
option(DENKIDAI_INSTALL "Install the library, its headers and the tariffs" ${PROJECT_IS_TOP_LEVEL})
option(DENKIDAI_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(DENKIDAI_FUZZ "Build the libFuzzer targets (clang, with DENKIDAI_SANITIZE)" OFF)
option(DENKIDAI_PRECOMPILE "Precompile the standard headers" OFF)

set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ${PROJECT_IS_TOP_LEVEL})

# The system's include folder must stay off em++'s path, so each header library is exposed through a link of its own.
function(denkidai_use_headers target folder header)
  find_path(DENKIDAI_${folder}_DIR ${folder}/${header} PATHS /usr/include /usr/local/include /opt/homebrew/include
            NO_CMAKE_FIND_ROOT_PATH)
  if(NOT DENKIDAI_${folder}_DIR)
    message(FATAL_ERROR "${folder}/${header} was not found. Install it (Debian: nlohmann-json3-dev, doctest-dev), "
                        "or name its parent folder in DENKIDAI_${folder}_DIR.")
  endif()
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
  file(CREATE_LINK ${DENKIDAI_${folder}_DIR}/${folder} ${PROJECT_BINARY_DIR}/include/${folder} SYMBOLIC)
  target_include_directories(${target} SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/include)
endfunction()

function(denkidai_precompile target)
  if(DENKIDAI_PRECOMPILE)
    target_precompile_headers(${target} PRIVATE <algorithm> <array> <bitset> <deque> <functional> <map> <memory>
                              <optional> <span> <string> <vector>)
  endif()
endfunction()

if(DENKIDAI_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()
if(DENKIDAI_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.cpp)
add_library(denkidai_core STATIC ${core_sources})
add_library(denkidai::core ALIAS denkidai_core)
target_compile_features(denkidai_core PUBLIC cxx_std_20)
target_include_directories(denkidai_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core>)
target_compile_options(denkidai_core PRIVATE -Wall -Wextra -Wshadow -Wconversion -Wno-missing-field-initializers)
denkidai_use_headers(denkidai_core nlohmann json.hpp)
denkidai_precompile(denkidai_core)
set(denkidai_TARIFF_DIR ${PROJECT_SOURCE_DIR}/tariffs CACHE INTERNAL "The bundled tariff and price files")

if(EMSCRIPTEN)
  include(scripts/cmake/wasm.cmake)
elseif(DENKIDAI_TESTS)
  enable_testing()
  include(scripts/cmake/tests.cmake)
endif()
if(DENKIDAI_INSTALL)
  include(scripts/cmake/install.cmake)
endif()
