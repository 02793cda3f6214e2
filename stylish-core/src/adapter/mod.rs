//! Writers that change text on its way to any back end, of either the `fmt` or the `io` kind.

mod common;
mod indent;
mod sanitize;

pub use indent::Indent;
pub use sanitize::Sanitize;
