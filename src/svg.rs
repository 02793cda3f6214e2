//! Styles as SVG: pictures of terminal output.

#[doc(no_inline)]
pub use stylish_html::{Palette, Theme};
pub use stylish_svg::Image;
