use stylish_core::__private::{Direct, Encoded, Unstyled};

/// Writes text without its styles to a [`core::fmt::Write`].
///
/// ```
/// let mut out = stylish::plain(String::new());
/// stylish::write!(out, "{:(fg=red)}: {}", "error", "disk full")?;
/// assert_eq!(out.finish()?, "error: disk full");
/// # Ok::<(), stylish::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Plain<W>(Encoded<Unstyled, Direct<W>>);

impl<W> Plain<W> {
    /// Writes to `inner`.
    #[inline]
    pub const fn new(inner: W) -> Self {
        Self(Encoded::new(Unstyled, Direct(inner)))
    }

    /// Returns the underlying writer. With no style to close, this cannot fail.
    #[inline]
    pub fn into_inner(self) -> W {
        self.0.output.0
    }
}

stylish_core::__fmt_back_end!(Plain);

#[cfg(feature = "alloc")]
stylish_core::__string_output! {
    Plain,
    /// Formats `args` to a string without styles.
    fn format;
    /// Turns any [`Display`](stylish_core::Display) value into a string without styles.
    trait ToPlainString::to_plain_string;
}
