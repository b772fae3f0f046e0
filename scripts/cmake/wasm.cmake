# core.wasm, the usage-file reader usage.wasm, the lighter bill.wasm and quote.wasm, and the glue of each, NAME.mjs.
# Safari 16, the oldest supported browser, has these four features. It has no SIMD.
target_compile_options(denkidai_core PUBLIC -fwasm-exceptions -mnontrapping-fptoint -msign-ext -mbulk-memory)
# With link-time optimisation, a module linked without this flag has no code for exceptions.
set(stops_on_error $<AND:$<CONFIG:MinSizeRel>,$<STREQUAL:$<TARGET_PROPERTY:NAME>,bill_module>>)
target_link_options(denkidai_core INTERFACE $<$<NOT:${stops_on_error}>:-fwasm-exceptions>)
if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

add_library(denkidai_linking INTERFACE)
add_custom_target(denkidai_wasm)
set(modules core usage bill quote)
set(operation_lists Core Usage Bill Quote)
foreach(module operations IN ZIP_LISTS modules operation_lists)
  add_executable(${module}_module wasm/binding.cpp)
  set_target_properties(${module}_module PROPERTIES OUTPUT_NAME ${module} SUFFIX .mjs)
  target_link_libraries(${module}_module PRIVATE denkidai_core denkidai_linking)
  target_compile_definitions(${module}_module PRIVATE DENKIDAI_OPERATIONS=add${operations}ModuleOperations)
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
  # Small throughout, but for the arithmetic and the loops over half-hours. Emscripten turns inlining off
  # with -Oz, which would leave a call for every accessor of the standard library.
  target_compile_options(denkidai_core PUBLIC -Oz -finline-functions -flto)
  file(GLOB hot_sources CONFIGURE_DEPENDS core/calendar/*.cpp core/numbers/*.cpp core/json/writer.cpp
       core/rating/measure/tally.cpp core/usage/series.cpp)
  file(GLOB hot_solar_sources core/scenario/solar/battery.cpp core/scenario/solar/meter.cpp core/scenario/solar/sun.cpp)
  # bill.wasm computes one bill while the page is loading, so it has its own, small copies of these too.
  set(is_bill $<STREQUAL:$<TARGET_PROPERTY:NAME>,bill_module>)
  target_sources(bill_module PRIVATE ${hot_sources})
  set_source_files_properties(${hot_sources} ${hot_solar_sources} wasm/binding.cpp
                              PROPERTIES COMPILE_OPTIONS $<IF:${is_bill},-Oz,-O2> SKIP_PRECOMPILE_HEADERS ON)
  # An engine has one thread and is dropped whole, and only embind needs type information.
  target_compile_options(denkidai_core PUBLIC -fno-threadsafe-statics -fno-c++-static-destructors PRIVATE -fno-rtti)
  # Linking with -Oz takes a C library whose memcpy goes byte by byte, which only the one bill can afford.
  target_link_options(denkidai_linking INTERFACE $<IF:${is_bill},-Oz,-Os> $<${is_bill}:-sMALLOC=emmalloc> -flto)
endif()
