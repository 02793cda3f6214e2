use crate::fmt::{Display, Formatter, Result};

/// A way to show a `T`. The implementing type holds the options.
///
/// ```
/// use std::time::Duration;
///
/// use stylish::{Formatter, Render, Result};
///
/// struct Elapsed { slow: Duration }
///
/// impl Render<Duration> for Elapsed {
///     fn render(&self, value: &Duration, f: &mut Formatter<'_>) -> Result {
///         if *value < self.slow {
///             stylish::write!(f, "{value:?}")
///         } else {
///             stylish::write!(f, "{value:(fg=red)?}")
///         }
///     }
/// }
///
/// let elapsed = Elapsed { slow: Duration::from_secs(1) };
/// let took = Duration::from_secs(3);
/// assert_eq!(stylish::ansi::format!("{:s}", elapsed.bind(&took)), "\x1b[31m3s\x1b[0m");
/// ```
pub trait Render<T: ?Sized> {
    /// Writes `value` to `f`.
    fn render(&self, value: &T, f: &mut Formatter<'_>) -> Result;

    /// Pairs these options with `value`, to be written with `{:s}`.
    fn bind<'a>(&'a self, value: &'a T) -> Bound<'a, Self, T>
    where
        Self: Sized,
    {
        Bound { renderer: self, value }
    }
}

impl<T: ?Sized, R: Render<T> + ?Sized> Render<T> for &R {
    fn render(&self, value: &T, f: &mut Formatter<'_>) -> Result {
        R::render(self, value, f)
    }
}

#[cfg(feature = "alloc")]
impl<T: ?Sized> Render<T> for alloc::boxed::Box<dyn Render<T> + '_> {
    fn render(&self, value: &T, f: &mut Formatter<'_>) -> Result {
        (**self).render(value, f)
    }
}

/// A value paired with its renderer; see [`Render::bind`].
#[derive(Debug)]
pub struct Bound<'a, R, T: ?Sized> {
    renderer: &'a R,
    value: &'a T,
}

impl<R, T: ?Sized> Clone for Bound<'_, R, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R, T: ?Sized> Copy for Bound<'_, R, T> {}

impl<R: Render<T>, T: ?Sized> Display for Bound<'_, R, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.renderer.render(self.value, f)
    }
}
