//! The SVG back end of `stylish`: pictures of terminal output.
//!
//! Programs depend on `stylish` with the feature `svg`, which re-exports this as `stylish::svg`.

#![forbid(unsafe_code)]

mod canvas;
mod cell;
mod classes;
mod document;
mod grid;
mod image;
mod limit;
mod piece;
mod row;
mod shapes;

pub use image::Image;

#[cfg(doctest)]
#[doc = include_str!("../../docs/svg.md")]
struct Manual;
