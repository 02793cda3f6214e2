//! The library as its users see it.

mod adapters;
mod ansi;
mod chaining;
mod colors;
mod compatibility;
mod conformance;
mod detection;
mod emulator;
mod grammar;
mod interop;
mod kit;
mod macros;
mod markdown;
mod matrix;
mod random;
mod regions;
mod render;
mod snapshots;
