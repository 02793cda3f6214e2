use stylish_core::__private::{Direct, Encoded};

use crate::encoder::Elements;

/// Writes styles as HTML to a [`core::fmt::Write`].
///
/// The output is the content for a `<pre>`: text, `<span>` elements and links. Text always stays
/// text. Markup characters are escaped, and controls, noncharacters and bidirectional overrides
/// become visible, as `␛` or `\u{202e}`. Only `http:`, `https:` and `mailto:` URLs become links;
/// of any other, the text remains.
///
/// ```
/// let mut out = stylish::html(String::new());
/// stylish::write!(out, "{:(fg=red)}: {}", "error", "a<b")?;
/// assert_eq!(out.finish()?, r#"<span style="color:red">error</span>: a&lt;b"#);
/// # Ok::<(), stylish::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Html<W>(Encoded<Elements, Direct<W>>);

impl<W: core::fmt::Write> Html<W> {
    /// Writes to `inner`, with inline styles and CSS's own colours.
    #[inline]
    pub const fn new(inner: W) -> Self {
        Self(Encoded::new(Elements::new(), Direct(inner)))
    }

    crate::options::setters!(0.encoder.options);
}

stylish_core::__fmt_back_end!(Html);

#[cfg(feature = "alloc")]
stylish_core::__string_output! {
    Html,
    /// Formats `args` to a string of HTML with inline styles.
    fn format;
    /// Turns any [`Display`](stylish_core::Display) value into a string of HTML.
    trait ToHtmlString::to_html_string;
}
