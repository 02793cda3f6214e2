use std::io::Result;

use stylish::io::Write;
use stylish::{Arguments, Style};

/// Standard error as `cargo test` captures it, so that only failing tests show their records.
///
/// Like `eprint!`, it panics if standard error fails.
///
/// ```
/// # #[cfg(feature = "log")] {
/// // Only the first test to get here installs its logger.
/// let _ = stylish_log::Logger::new(stylish_log::Captured::new()).init();
/// # }
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Captured;

impl Captured {
    /// The writer.
    pub const fn new() -> Self {
        Self
    }
}

impl Write for Captured {
    fn write(&mut self, buf: &[u8], style: Style) -> Result<usize> {
        stylish::eprint!("{:(style=style$)}", String::from_utf8_lossy(buf));
        Ok(buf.len())
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }

    fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        stylish::eprint!("{args:s}");
        Ok(())
    }
}
