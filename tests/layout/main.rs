//! Layout by columns.

mod cases;
mod emulator;
