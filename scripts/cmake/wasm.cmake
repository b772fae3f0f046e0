# core.wasm, the usage-file reader usage.wasm, the lighter bill.wasm and quote.wasm, and the glue of each, NAME.mjs.
target_compile_options(denkidai_core PUBLIC -fwasm-exceptions -mnontrapping-fptoint -msign-ext)
# With link-time optimisation, a module linked without this flag has no code for exceptions.
set(stops_on_error $<AND:$<CONFIG:MinSizeRel>,$<STREQUAL:$<TARGET_PROPERTY:NAME>,bill_module>>)
target_link_options(denkidai_core INTERFACE $<$<NOT:${stops_on_error}>:-fwasm-exceptions>)
if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

add_library(denkidai_linking INTERFACE)
add_custom_target(denkidai_wasm)
set(modules core usage bill quote)
set(operation_lists Billing UsageFile Bill Quote)
foreach(module operations IN ZIP_LISTS modules operation_lists)
  add_executable(${module}_module wasm/binding.cpp)
  set_target_properties(${module}_module PROPERTIES OUTPUT_NAME ${module} SUFFIX .mjs)
  target_link_libraries(${module}_module PRIVATE denkidai_core denkidai_linking)
  target_compile_definitions(${module}_module PRIVATE DENKIDAI_OPERATIONS=add${operations}Operations)
  add_dependencies(denkidai_wasm ${module}_module)
endforeach()

target_sources(bill_module PRIVATE wasm/stop_on_error.cpp)

# The package hands the glue an instance, so the glue needs no loader, and runs in Node although built for the web.
target_link_options(denkidai_linking INTERFACE --bind -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sFILESYSTEM=0
                    -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH -sWASM_BIGINT -sTOTAL_STACK=2097152
                    -sTEXTDECODER=2 -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile,printErr)
if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.50)
  # Else the glue names core.wasm by address, and a bundler ships a second copy.
  target_link_options(denkidai_linking INTERFACE -sUSE_ES6_IMPORT_META=0)
endif()

if(CMAKE_BUILD_TYPE STREQUAL MinSizeRel)
  # Small throughout, and fast where the half-hours and the bills of a year pass.
  file(GLOB hot_sources CONFIGURE_DEPENDS core/calendar/*.cpp core/json/writer.cpp core/rating/measure/tally.cpp
       core/scenario/solar/battery.cpp core/scenario/solar/slots.cpp core/usage/series.cpp)
  # Emscripten turns inlining off with -Oz, which leaves a call for every accessor of the standard library.
  target_compile_options(denkidai_core PUBLIC -Oz -finline-functions -flto)
  # The threshold of -Oz is 5. Twice that is faster and no larger; 15 would break the size budget.
  target_compile_options(denkidai_core PRIVATE "SHELL:-mllvm -inline-threshold=10")
  # An engine has one thread, and is dropped whole.
  target_compile_options(denkidai_core PUBLIC -fno-threadsafe-statics -fno-c++-static-destructors -fmerge-all-constants)
  # The standard library's own exceptions mean a fault in the core. As traps, they restart the engine and cost no code.
  target_compile_options(denkidai_core PUBLIC -D_LIBCPP_NO_EXCEPTIONS)
  # The prebuilt strings were compiled without inlining.
  target_compile_options(denkidai_core PUBLIC -D_LIBCPP_DISABLE_EXTERN_TEMPLATE)
  # Only embind needs type information.
  target_compile_options(denkidai_core PRIVATE -fno-rtti)
  set_source_files_properties(${hot_sources} PROPERTIES COMPILE_OPTIONS "-O2;-mllvm;-inline-threshold=225"
                              SKIP_PRECOMPILE_HEADERS ON)
  target_sources(core_module PRIVATE wasm/memory.cpp)
  target_compile_definitions(core_module PRIVATE DENKIDAI_OWN_MEMORY)
  # Calls of memcpy are made after link-time optimisation, and its own loops must not become such calls.
  set_source_files_properties(wasm/memory.cpp PROPERTIES COMPILE_OPTIONS "-O2;-fno-lto;-fno-builtin")
  # Linking with -Oz would take a C library whose memcpy goes byte by byte.
  target_link_options(denkidai_linking INTERFACE -Os -flto -sMALLOC=emmalloc)
  # Inlining a function into its only caller saves a few bytes, but small functions compress far better.
  set(inlining --one-caller-inline-max-function-size=20,--always-inline-max-function-size=5)
  target_link_options(denkidai_linking INTERFACE -Wl,-mllvm,-inline-threshold=-15000
                      -Wl,-mllvm,-enable-merge-functions
                      -sBINARYEN_EXTRA_PASSES=${inlining},-Oz,-Oz,--reorder-functions)
endif()
