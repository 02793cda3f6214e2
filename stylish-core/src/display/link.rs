use core::fmt::Result;

use stylish_style::Style;

use super::traits::Write;

/// Puts what is written to it in a link. The link opens with the first text, gives way to inner
/// links and resumes after them.
pub(super) struct Linked<'a> {
    out: &'a mut dyn Write,
    url: &'a str,
    open: Open,
    /// Whether an inner link has been set and not yet ended.
    displaced: bool,
}

#[derive(PartialEq)]
enum Open {
    Nothing,
    Own,
    Inner,
}

impl<'a> Linked<'a> {
    pub(super) fn new(out: &'a mut dyn Write, url: &'a str) -> Self {
        Self { out, url, open: Open::Nothing, displaced: false }
    }

    pub(super) fn end(self) -> Result {
        if self.open == Open::Nothing { Ok(()) } else { self.out.set_link(None) }
    }
}

impl Write for Linked<'_> {
    fn write_str(&mut self, s: &str, style: Style) -> Result {
        if self.open != Open::Own && !self.displaced {
            self.open = Open::Own;
            self.out.set_link(Some(self.url))?;
        }
        self.out.write_str(s, style)
    }

    fn set_link(&mut self, url: Option<&str>) -> Result {
        self.displaced = url.is_some();
        if self.displaced {
            self.open = Open::Inner;
            self.out.set_link(url)?;
        }
        Ok(())
    }

    fn passes_escapes(&self) -> bool {
        self.out.passes_escapes()
    }
}
