use core::fmt;

use stylish_core::__private::Packed;
use stylish_core::__private::sgr::{self, Buffer};
use stylish_core::Style;

/// The raw escape codes for a change of style, for where a writer will not do, such as a prompt.
///
/// ```
/// use stylish::ansi::Escape;
/// use stylish::{Color, Style};
///
/// const WARN: Style = Style::new().fg(Color::Yellow).bold();
///
/// let text = format!("{}careful{}", Escape::open(WARN), Escape::close(WARN));
/// assert_eq!(text, "\x1b[33;1mcareful\x1b[0m");
/// assert_eq!(Escape::between(WARN, WARN.faint()).as_str(), "\x1b[22;2m");
/// ```
#[derive(Clone, Copy)]
pub struct Escape {
    bytes: Buffer,
    len: usize,
}

impl Escape {
    /// The codes that lead from ordinary text to `style`.
    pub const fn open(style: Style) -> Self {
        Self::between(Style::new(), style)
    }

    /// The codes that lead from `style` back to ordinary text.
    pub const fn close(style: Style) -> Self {
        Self::between(style, Style::new())
    }

    /// The codes that lead from one style to another: only what changes, or a reset.
    pub const fn between(from: Style, to: Style) -> Self {
        let mut bytes = sgr::EMPTY;
        let len = sgr::encode(Packed::of(&from), Packed::of(&to), &mut bytes);
        Self { bytes, len }
    }

    /// The codes as text, empty if nothing changes.
    #[inline]
    pub const fn as_str(&self) -> &str {
        match core::str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(ascii) => ascii,
            Err(_) => "",
        }
    }
}

impl fmt::Display for Escape {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Escape {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Escape").field(&self.as_str()).finish()
    }
}

impl PartialEq for Escape {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.as_str() == other.as_str()
    }
}

impl Eq for Escape {}
