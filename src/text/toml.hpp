#pragma once

// toml++ is used header-only, so that the program needs no shared library for it. It only reads.
#define TOML_ENABLE_FORMATTERS 0
#include <toml++/toml.h>
