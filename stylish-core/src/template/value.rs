use core::fmt;

use super::cast;
use super::radix::Radix;
use crate::style::PackedColor;
use crate::{Color, Restyle};

/// An argument of a macro, with its type erased.
///
/// Constructors take a reference to a reference so that the argument may be unsized.
#[derive(Clone, Copy)]
#[allow(missing_docs, reason = "each variant is named after what it holds")]
pub enum Value<'a> {
    Str(&'a str),
    Unsigned(u64),
    Signed(i64),
    /// With its `Display`, so that only programs that format floats contain the code for it.
    Float(f64, fn(&f64, &mut fmt::Formatter<'_>) -> fmt::Result),
    Char(char),
    Radix(u64, &'static Radix),
    Stylish(&'a dyn crate::fmt::Display),
    Display(&'a dyn fmt::Display),
    Debug(&'a dyn fmt::Debug),
    LowerHex(&'a dyn fmt::LowerHex),
    UpperHex(&'a dyn fmt::UpperHex),
    Octal(&'a dyn fmt::Octal),
    Binary(&'a dyn fmt::Binary),
    LowerExp(&'a dyn fmt::LowerExp),
    UpperExp(&'a dyn fmt::UpperExp),
    Pointer(&'a dyn fmt::Pointer),
    Count(usize),
    Color(PackedColor),
    Restyle(&'a dyn Restyle),
}

macro_rules! constructors {
    ($($name:ident $variant:ident $bound:path,)*) => {$(
        #[doc = concat!("An argument used through `", stringify!($bound), "`.")]
        #[inline]
        pub fn $name<T: $bound + ?Sized>(value: &'a &T) -> Self {
            Self::$variant(value)
        }
    )*};
}

macro_rules! radix_constructors {
    ($($name:ident $bound:ident $radix:ident,)*) => {$(
        #[doc = concat!("An argument used through `fmt::", stringify!($bound), "`.")]
        #[inline]
        pub fn $name<T: fmt::$bound + ?Sized>(value: &'a &T) -> Self {
            match cast::primitive(*value) {
                Some(Self::Unsigned(number)) => Self::Radix(number, &Radix::$radix),
                // The digits of a negative number depend on the size of its type.
                Some(Self::Signed(number @ 0..)) => Self::Radix(number as u64, &Radix::$radix),
                _ => Self::$bound(value),
            }
        }
    )*};
}

impl<'a> Value<'a> {
    /// An argument of `{}`.
    #[inline]
    pub fn display<T: fmt::Display + ?Sized>(value: &'a &T) -> Self {
        cast::primitive(*value).unwrap_or(Self::Display(value))
    }

    constructors! {
        stylish Stylish crate::fmt::Display,
        debug Debug fmt::Debug,
        lower_exp LowerExp fmt::LowerExp,
        upper_exp UpperExp fmt::UpperExp,
        restyle Restyle Restyle,
    }

    radix_constructors! {
        lower_hex LowerHex LOWER_HEX,
        upper_hex UpperHex UPPER_HEX,
        octal Octal OCTAL,
        binary Binary BINARY,
    }

    /// An argument of `{:p}`, where one more reference would change the address.
    #[inline]
    pub fn pointer<T: fmt::Pointer>(value: &&'a T) -> Self {
        Self::Pointer(*value)
    }

    /// A width or a precision.
    #[inline]
    pub fn count(value: &usize) -> Self {
        Self::Count(*value)
    }

    /// An argument of `fg=`, `bg=` or `ul=`.
    #[inline]
    pub fn color<T: IsColor + ?Sized>(value: &&T) -> Self {
        Self::Color(PackedColor::of(&value.color()))
    }

    /// An argument of `link=`.
    #[inline]
    pub fn link<T: AsRef<str> + ?Sized>(value: &&'a T) -> Self {
        Self::Str(T::as_ref(value))
    }

    /// The text of a string or an integer.
    #[inline(always)]
    pub fn text<'b>(&'b self, digits: &'b mut itoa::Buffer) -> Option<&'b str> {
        match *self {
            Self::Str(text) => Some(text),
            Self::Unsigned(number) => Some(digits.format(number)),
            Self::Signed(number) => Some(digits.format(number)),
            _ => None,
        }
    }

    /// Whether only a std trait knows how to write this.
    #[inline(always)]
    pub fn is_opaque(&self) -> bool {
        !matches!(
            self,
            Self::Str(_)
                | Self::Unsigned(_)
                | Self::Signed(_)
                | Self::Float(..)
                | Self::Char(_)
                | Self::Radix(..)
        )
    }
}

/// Calls whichever std trait the placeholder chose, with the flags of `f`.
impl fmt::Display for Value<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Str(text) => fmt::Display::fmt(text, f),
            Self::Unsigned(number) => fmt::Display::fmt(&number, f),
            Self::Signed(number) => fmt::Display::fmt(&number, f),
            Self::Float(number, display) => display(&number, f),
            Self::Char(c) => fmt::Display::fmt(&c, f),
            Self::Radix(number, radix) => (radix.std)(&number, f),
            Self::Display(value) => value.fmt(f),
            Self::Debug(value) => value.fmt(f),
            Self::LowerHex(value) => value.fmt(f),
            Self::UpperHex(value) => value.fmt(f),
            Self::Octal(value) => value.fmt(f),
            Self::Binary(value) => value.fmt(f),
            Self::LowerExp(value) => value.fmt(f),
            Self::UpperExp(value) => value.fmt(f),
            Self::Pointer(value) => value.fmt(f),
            Self::Stylish(_) | Self::Count(_) | Self::Color(_) | Self::Restyle(_) => {
                Err(fmt::Error)
            }
        }
    }
}

/// The same as `Display`: std sets the flags of `x?` and `X?` only for this trait.
impl fmt::Debug for Value<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// A [`Color`], behind any number of references.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `stylish::Color`",
    label = "`fg=`, `bg=` and `ul=` take a `Color`"
)]
pub trait IsColor {
    /// The colour.
    fn color(&self) -> Color;
}

impl IsColor for Color {
    #[inline]
    fn color(&self) -> Color {
        *self
    }
}

#[diagnostic::do_not_recommend]
impl<T: IsColor + ?Sized> IsColor for &T {
    #[inline]
    fn color(&self) -> Color {
        T::color(self)
    }
}
