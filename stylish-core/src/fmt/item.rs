use core::fmt::Result;

use crate::display::{Display, Formatter};

/// A [`Display`] value, or a string, number, `bool` or `char`: what the debug builders take.
///
/// Those std types do not implement [`Display`] themselves, because `value.fmt(f)` would then be
/// ambiguous wherever both that trait and std's are in scope.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement `stylish::Display`",
    note = "for a std value, use `{{}}`, or pass `&stylish::format_args!(\"{{}}\", value)`"
)]
pub trait Item {
    /// Writes the value to `f`.
    fn write_item(&self, f: &mut Formatter<'_>) -> Result;
}

#[diagnostic::do_not_recommend]
impl<T: Display + ?Sized> Item for T {
    fn write_item(&self, f: &mut Formatter<'_>) -> Result {
        self.fmt(f)
    }
}

macro_rules! as_std_shows {
    ($($scalar:ty),*) => {$(
        as_std_shows!(@one $scalar);
        as_std_shows!(@one &$scalar);
    )*};
    (@one $scalar:ty) => {
        impl Item for $scalar {
            // So that it is compiled only for the types that a program uses.
            #[inline]
            fn write_item(&self, f: &mut Formatter<'_>) -> Result {
                core::fmt::Write::write_fmt(f, format_args!("{self}"))
            }
        }
    };
}

as_std_shows!(
    str, bool, char, f32, f64, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize
);
as_std_shows!(@one &&str);
#[cfg(feature = "alloc")]
as_std_shows!(alloc::string::String);
