//! Whether a destination gets escapes, and with how many colours.

mod choice;
#[cfg(feature = "std")]
mod environment;
mod escapes;

#[cfg(feature = "std")]
pub use choice::with_color_choice;
pub use choice::{
    ColorChoice, ParseChoiceError, Stream, color_choice, default_stream, set_color_choice,
    set_default_stream,
};
#[cfg(feature = "std")]
pub use environment::Environment;
pub use escapes::Escapes;
