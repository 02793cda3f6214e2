//! Whether a destination gets escapes, and with how many colours.

mod choice;
#[cfg(all(feature = "std", feature = "ansi"))]
mod environment;
#[cfg(feature = "ansi")]
mod escapes;

pub use choice::{
    ColorChoice, ParseChoiceError, Stream, color_choice, default_stream, set_color_choice,
    set_default_stream,
};
#[cfg(all(feature = "std", feature = "ansi"))]
pub use environment::Environment;
#[cfg(feature = "ansi")]
pub use escapes::Escapes;
