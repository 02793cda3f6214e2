//! Styled output for types you do not own, with options.
//!
//! A [`Render`] value says how to show some other type. The ready-made renderers here compose,
//! each holding the renderers for its parts, and come `colored` or `monochrome`.
//!
//! ```
//! use std::collections::BTreeMap;
//!
//! use stylish::Render;
//! use stylish::render::{Map, Scalar, Sequence, Text};
//!
//! let ports = BTreeMap::from([("http", vec![80, 8080]), ("ssh", vec![22])]);
//! let renderer = Map::colored(Text::colored(), Sequence::colored(Scalar::colored())).indent("  ");
//!
//! assert_eq!(
//!     stylish::plain::format!("{:s}", renderer.bind(&ports)),
//!     "{\n  \"http\": [80, 8080],\n  \"ssh\": [22]\n}",
//! );
//! ```

mod collections;
mod leaves;
mod renderer;
mod variants;

pub use collections::{Map, Sequence, Set};
pub use leaves::{Scalar, Text};
pub use renderer::{Bound, Render};
pub use variants::{Fallible, Optional};
