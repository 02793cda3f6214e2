//! Styling by method calls, as in `"x".red().bold()`, and styled values in std's macros.

mod as_std;
mod escaped;
mod look;
mod methods;
mod paint;
mod policy;
#[cfg(feature = "std")]
mod sender;
mod styled;

pub use as_std::{AsStd, as_std};
pub use methods::Stylize;
pub use styled::{FmtWith, Styled};
