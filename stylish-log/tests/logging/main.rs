//! Tests of the logger and the layer.

mod colors;
mod filter;
mod layer;
mod logger;
mod memory;
mod process;
mod std_formatting;
mod trouble;
