//! Detection for the standard streams of this process.

use super::{ColorChoice, Stream};
use stylish_style::Depth;

impl Stream {
    /// The colours that this stream gets now, or `None` if it gets no escapes at all.
    ///
    /// The variables and the stream are examined once, on first use. Without `std` there is
    /// nothing to examine, and only [`ColorChoice::Never`] turns escapes off.
    #[inline]
    pub fn depth(self) -> Option<Depth> {
        self.depth_for(ColorChoice::Auto)
    }

    /// Whether text written to this stream now would be coloured.
    #[inline]
    pub fn is_colored(self) -> bool {
        self.depth().is_some_and(|depth| depth != Depth::NoColor)
    }

    /// The same for a writer that has a choice of its own.
    #[cfg(not(feature = "std"))]
    pub fn depth_for(self, own: ColorChoice) -> Option<Depth> {
        let is_off = cfg!(feature = "strip-colors") || own.or_global() == ColorChoice::Never;
        (!is_off).then_some(Depth::Rgb)
    }

    /// The same for a writer that has a choice of its own.
    #[cfg(feature = "std")]
    #[inline]
    pub fn depth_for(self, own: ColorChoice) -> Option<Depth> {
        use std::io::IsTerminal;
        use std::sync::OnceLock;

        /// For each stream, the answer for each choice.
        static ANSWERS: [OnceLock<[Option<Depth>; 3]>; 2] = [const { OnceLock::new() }; 2];

        if cfg!(feature = "strip-colors") {
            return None;
        }
        let answers = ANSWERS[self as usize].get_or_init(|| {
            let is_terminal = understands_escapes(match self {
                Self::Stdout => std::io::stdout().is_terminal(),
                Self::Stderr => std::io::stderr().is_terminal(),
            });
            let environment = super::Environment::current();
            [ColorChoice::Auto, ColorChoice::Always, ColorChoice::Never]
                .map(|choice| environment.detect(choice, is_terminal))
        });
        answers[own.or_global() as usize]
    }
}

/// Whether a destination is a terminal that takes escapes. A Windows console has to be asked to.
#[cfg(feature = "std")]
#[inline]
pub fn understands_escapes(is_terminal: bool) -> bool {
    #[cfg(windows)]
    if is_terminal && enable_ansi_support::enable_ansi_support().is_err() {
        // Terminals that are not consoles, such as mintty, set this.
        return std::env::var_os("TERM").is_some();
    }
    is_terminal
}
