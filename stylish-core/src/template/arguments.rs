use super::{Template, Value};
use crate::fmt::{Display, Formatter, Result};

/// A format string with its arguments, ready to be written to any back end.
///
/// `format_args!` makes one. It borrows its arguments and allocates nothing.
///
/// ```
/// let warning = stylish::format_args!("{:(fg=yellow)}: low disk", "warning");
/// assert_eq!(stylish::plain::format(warning), "warning: low disk");
/// assert_eq!(stylish::ansi::format(warning), "\x1b[33mwarning\x1b[0m: low disk");
/// ```
#[derive(Clone, Copy)]
pub struct Arguments<'a> {
    // Public because only a struct literal keeps its temporaries alive in a `let`.
    #[doc(hidden)]
    pub __template: &'static Template,
    /// One value for each field, then the operands that fields refer to.
    #[doc(hidden)]
    pub __values: &'a [Value<'a>],
}

impl Arguments<'_> {
    /// A guess at the length of the output, to size a buffer by.
    #[doc(hidden)]
    #[inline]
    pub fn estimated_len(&self) -> usize {
        const MARKUP_AND_SHORT_VALUE: usize = 24;
        let Template { fields, tail, .. } = self.__template;
        let literal: usize = fields.iter().map(|field| field.before.len()).sum();
        literal + tail.len() + fields.len() * MARKUP_AND_SHORT_VALUE
    }
}

impl Display for Arguments<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_fmt(*self)
    }
}

/// Shows the text without its styles.
impl core::fmt::Debug for Arguments<'_> {
    #[inline]
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> Result {
        use crate::encode::{Direct, Encoded, Unstyled};
        Encoded::new(Unstyled, Direct(f)).write_fmt(*self)
    }
}

/// The arguments of a `format_args!`, and the code that turns them into values when written.
///
/// Making values takes function calls, whose temporaries would not outlive a `let`.
#[derive(Debug)]
pub struct Deferred<A> {
    /// A tuple of references.
    pub captured: A,
    /// Writes the template.
    pub write: fn(&A, &mut Formatter<'_>) -> Result,
}

impl<A> Display for Deferred<A> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        (self.write)(&self.captured, f)
    }
}
