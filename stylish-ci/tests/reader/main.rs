//! Reads small logs of each format, written from the vendors' descriptions of them.

mod bad_input;
mod ci_systems;
mod containers;
mod detection;
mod limits;
mod live;
mod packing;
mod recordings;
mod samples;
mod splits;
mod support;
