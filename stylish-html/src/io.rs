//! The HTML back end over [`std::io::Write`].

use std::io::Write;

use stylish_core::backend::{self, IoWriter};

use crate::encoder::HtmlEncoder;

/// Writes styles as HTML to a [`std::io::Write`], in UTF-8.
///
/// The output is that of the [`fmt` back end](crate::Html). A character may be split across
/// writes, and invalid UTF-8 becomes U+FFFD. It does not buffer.
///
/// ```
/// use stylish::Style;
/// use stylish::io::Write;
///
/// let mut out = stylish::io::html(Vec::new());
/// out.write_all(b"caf\xc3", Style::new().italic())?;
/// out.write_all(b"\xa9 & \x1b", Style::new().italic())?;
/// let html = out.finish()?;
/// assert_eq!(html, r#"<span style="font-style:italic">café &amp; ␛</span>"#.as_bytes());
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Html<W>(IoWriter<HtmlEncoder, W>);

impl<W: Write> Html<W> {
    /// Writes to `inner`, with inline styles and CSS's own colours.
    pub const fn new(inner: W) -> Self {
        Self(IoWriter::new(HtmlEncoder::new(), inner))
    }

    crate::options::setters!(0);
}

backend::io_back_end!(Html);

impl<W: Write + Default> Default for Html<W> {
    fn default() -> Self {
        Self::new(W::default())
    }
}
