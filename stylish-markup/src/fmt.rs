use alloc::string::String;

use stylish_core::backend::{self, FmtWriter};
use stylish_core::{Arguments, Display};

use crate::encoder::MarkupEncoder;

/// Writes styles as markup to a [`core::fmt::Write`].
///
/// ```
/// let mut out = stylish::markup(String::new());
/// stylish::write!(out, "{:(bold,link=1$)}", "docs", "https://example.com/")?;
/// assert_eq!(out.finish()?, "{(link=https://example.com/)}{(bold)}docs{/}{/}");
/// # Ok::<(), stylish::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Markup<W>(FmtWriter<MarkupEncoder, W>);

impl<W: core::fmt::Write> Markup<W> {
    /// Writes to `inner`.
    pub const fn new(inner: W) -> Self {
        Self(FmtWriter::new(MarkupEncoder::new(), inner))
    }
}

backend::fmt_back_end!(Markup);

/// Formats `args` to a string of markup.
///
/// # Panics
///
/// If a value's formatting returns an error, as `std::format!` does.
pub fn format(args: Arguments<'_>) -> String {
    backend::format(MarkupEncoder::new(), args)
}

/// Turns any [`Display`] value into a string of markup.
pub trait ToMarkupString {
    /// Formats the value with this back end.
    fn to_markup_string(&self) -> String;
}

impl<T: Display + ?Sized> ToMarkupString for T {
    fn to_markup_string(&self) -> String {
        backend::to_string(MarkupEncoder::new(), &self)
    }
}
