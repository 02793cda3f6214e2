use core::fmt::Result;

use stylish_style::packed::PackedStyle;

use super::target::{Destination, Target};

/// Puts what is written to it in a link. The link opens with the first text, gives way to inner
/// links and resumes after them.
pub(super) struct Linked<'a> {
    out: &'a mut dyn Target,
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
    pub(super) fn new(out: &'a mut dyn Target, url: &'a str) -> Self {
        Self { out, url, open: Open::Nothing, displaced: false }
    }

    pub(super) fn end(self) -> Result {
        if self.open == Open::Nothing { Ok(()) } else { self.out.set_link(None) }
    }
}

impl Target for Linked<'_> {
    fn write(&mut self, s: &str, style: PackedStyle) -> Result {
        if self.open != Open::Own && !self.displaced {
            self.open = Open::Own;
            self.out.set_link(Some(self.url))?;
        }
        self.out.write(s, style)
    }

    fn set_link(&mut self, url: Option<&str>) -> Result {
        self.displaced = url.is_some();
        if self.displaced {
            self.open = Open::Inner;
            self.out.set_link(url)?;
        }
        Ok(())
    }

    fn destination(&self) -> Destination {
        self.out.destination()
    }
}
