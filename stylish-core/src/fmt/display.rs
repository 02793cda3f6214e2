use super::{Formatter, Result};

/// A value that knows how it should look. `{:s}` selects it.
///
/// `{}` always means [`core::fmt::Display`], so an implementation may write `"{:(bold)}", self`.
///
/// ```
/// use stylish::{Display, Formatter, Result};
///
/// struct Location { file: &'static str, line: u32 }
///
/// impl Display for Location {
///     fn fmt(&self, f: &mut Formatter<'_>) -> Result {
///         stylish::write!(f, "{:(fg=cyan)}:{}", self.file, self.line)
///     }
/// }
///
/// let at = Location { file: "main.rs", line: 7 };
/// assert_eq!(stylish::ansi::format!("{at:s}"), "\x1b[36mmain.rs\x1b[0m:7");
/// assert_eq!(stylish::plain::format!("{at:>10s}"), " main.rs:7");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement `stylish::Display`",
    label = "`{{:s}}` needs `stylish::Display`",
    note = "use `{{}}` for a type that implements `std::fmt::Display`"
)]
pub trait Display {
    /// Writes the value to `f`.
    ///
    /// Width and precision are applied by the caller. To align right or centre it calls this
    /// twice, first to measure.
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

macro_rules! forward {
    ($($pointer:ty),*) => {$(
        impl<T: Display + ?Sized> Display for $pointer {
            #[inline]
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                T::fmt(self, f)
            }
        }
    )*};
}

forward!(&T, &mut T);
#[cfg(feature = "alloc")]
forward!(alloc::boxed::Box<T>, alloc::rc::Rc<T>);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
forward!(alloc::sync::Arc<T>);

/// Makes a [`Display`] value of a closure.
///
/// ```
/// let rule = stylish::from_fn(|f| (0..3).try_for_each(|_| f.write_str("=")));
/// assert_eq!(stylish::plain::format!("{rule:s}"), "===");
/// ```
pub fn from_fn<F: Fn(&mut Formatter<'_>) -> Result>(write: F) -> FromFn<F> {
    FromFn(write)
}

/// The value that [`from_fn`] makes.
#[derive(Clone, Copy, Debug)]
pub struct FromFn<F>(F);

impl<F: Fn(&mut Formatter<'_>) -> Result> Display for FromFn<F> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.0(f)
    }
}
