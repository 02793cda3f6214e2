//! Helpers that only the expansion of a macro uses.

use core::fmt::Result;

use super::arguments::Arguments;
use super::formatter::{Display, Formatter};

/// The arguments of a `format_args!`, and the code that erases their types when it is written.
///
/// That takes function calls, whose temporaries would not outlive a `let`.
#[derive(Debug)]
pub struct Deferred<A> {
    /// A tuple of references.
    pub captured: A,
    /// Writes the template.
    pub write: fn(&A, &mut Formatter<'_>) -> Result,
}

impl<A> Display for Deferred<A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        (self.write)(&self.captured, f)
    }
}

/// Returns `args`, and gives the error below if the writer wants std's `Arguments` instead.
///
/// `write!` passes a bare `0`. While its type is open, the compiler takes `T` from the writer; if
/// the writer is generic, the type falls back to `i32`, which settles `T`.
#[inline]
pub fn for_writer<'a, N: StylishWriterTakes<'a, T>, T>(_: N, args: Arguments<'a>) -> T {
    N::pass(args)
}

/// See [`for_writer`].
#[diagnostic::on_unimplemented(
    message = "`stylish::write!` needs a stylish writer, and this is one of std's",
    label = "this writer takes no styles",
    note = "wrap it in `stylish::io::ansi(…)`, `stylish::io::plain(…)` or `stylish::io::html(…)`, or write to `stylish::stdout()`",
    note = "for a `String` or another `std::fmt::Write`, use `stylish::ansi(…)` and its relatives",
    note = "in std's `Display`, keep the styles with `write!(f, \"{{}}\", stylish::format_args!(…))`"
)]
pub trait StylishWriterTakes<'a, T> {
    /// Returns `args`.
    fn pass(args: Arguments<'a>) -> T;
}

#[diagnostic::do_not_recommend]
impl<'a> StylishWriterTakes<'a, Arguments<'a>> for i32 {
    #[inline]
    fn pass(args: Arguments<'a>) -> Arguments<'a> {
        args
    }
}

/// With only one implementation, the compiler would choose it before it looks at the writer.
#[diagnostic::do_not_recommend]
impl StylishWriterTakes<'_, ()> for u8 {
    fn pass(_: Arguments<'_>) {}
}
