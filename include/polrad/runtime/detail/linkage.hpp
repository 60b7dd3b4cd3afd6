/// Whether the run-time layer is header-only or comes from the library `polrad::runtime`.
#pragma once

// Before C++20 only the library can serve.
#if defined(POLRAD_RUNTIME_COMPILED) || __cplusplus < 202002L
/// Marks what the library exports.
#define POLRAD_RUNTIME_API __attribute__((visibility("default")))
/// Marks what one of its translation units defines for the others.
#define POLRAD_RUNTIME_UNIT
#else
#define POLRAD_DETAIL_RUNTIME_INLINE
#define POLRAD_RUNTIME_API inline
#define POLRAD_RUNTIME_UNIT inline
#endif
