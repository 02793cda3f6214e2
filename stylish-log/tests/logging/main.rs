//! Tests of the logger and the layer.

mod layer;
mod logger;
mod memory;
mod process;
mod trouble;
