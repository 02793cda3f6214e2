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
mod macros;
mod matrix;
mod random;
mod render;
mod snapshots;
