use stylish::__private::write_layered;
use stylish::{Display, Formatter, Result, Style, Write};

use crate::layout::write_default;
use crate::{Record, Theme};

/// A record as a sink gets it, with its line feed. Writing it runs no code of the user's, so it
/// neither panics nor logs, and can be done under a lock.
#[derive(Clone, Copy)]
pub(crate) enum Line<'a> {
    /// In the default layout, which goes straight to the writer.
    Default(&'a Record, &'a Theme),
    LaidOut(&'a stylish::String),
}

impl Line<'_> {
    #[inline]
    pub(crate) fn write_to(self, out: &mut impl Write) -> Result {
        match self {
            Self::Default(record, theme) => {
                write_default(record, theme, out)?;
                out.write_str("\n", Style::new())
            }
            Self::LaidOut(text) => write_layered(text, Style::new(), out),
        }
    }
}

impl Display for Line<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.write_to(f)
    }
}
