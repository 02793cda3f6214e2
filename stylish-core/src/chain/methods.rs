//! The one list of shorthand methods, for both [`Stylize`] and [`Styled`].

use core::fmt;

use stylish_style::{Color, Effects, StyleDiff, Underline};

use super::styled::{FmtWith, Styled};
use crate::detect::Stream;

macro_rules! methods {
    (
        colors { $($fg:ident $bg:ident $color:ident,)* }
        shorthands { $($(#[$doc:meta])* $name:ident => $builder:ident($($value:expr)?),)* }
        forwarded { $($forwarded:ident($($parameter:ident: $type:ty)?),)* }
    ) => {
        methods! {
            shorthands {
                $(
                    #[doc = concat!("Sets the colour of the text to [`Color::", stringify!($color), "`].")]
                    $fg => fg(Color::$color),
                    #[doc = concat!("Sets the background to [`Color::", stringify!($color), "`].")]
                    $bg => bg(Color::$color),
                )*
                $($(#[$doc])* $name => $builder($($value)?),)*
            }
            forwarded { $($forwarded($($parameter: $type)?),)* }
        }
    };
    (
        shorthands { $($(#[$doc:meta])* $name:ident => $builder:ident($($value:expr)?),)* }
        forwarded { $($forwarded:ident($($parameter:ident: $type:ty)?),)* }
    ) => {
        /// Styles any value by method calls. The methods borrow it; [`Styled::new`] takes it.
        ///
        /// ```
        /// use stylish::Stylize;
        ///
        /// let failed = "failed".red().on_black().bold();
        /// assert_eq!(stylish::ansi::format!("{failed}"), "\x1b[31;40;1mfailed\x1b[0m");
        /// assert_eq!(stylish::plain::format!("{:#06x}", 255.cyan()), "0x00ff");
        /// println!("{failed}"); // In colour if standard output is a terminal.
        /// ```
        pub trait Stylize {
            $(
                $(#[$doc])*
                #[inline]
                fn $name(&self) -> Styled<&Self> {
                    Styled::new(self).$name()
                }
            )*

            $(
                #[doc = concat!("See [`Styled::", stringify!($forwarded), "`].")]
                #[inline]
                fn $forwarded(&self $(, $parameter: $type)?) -> Styled<&Self> {
                    Styled::new(self).$forwarded($($parameter)?)
                }
            )*

            /// See [`Styled::link`].
            #[inline]
            fn link<U: AsRef<str>>(&self, url: U) -> Styled<&Self, U> {
                Styled::new(self).link(url)
            }

            /// See [`Styled::fmt_with`].
            #[inline]
            fn fmt_with<'a, F>(&'a self, write: F) -> Styled<FmtWith<&'a Self, F>>
            where
                F: Fn(&&'a Self, &mut fmt::Formatter<'_>) -> fmt::Result,
            {
                Styled::new(self).fmt_with(write)
            }
        }

        impl<T, L> Styled<T, L> {
            $(
                $(#[$doc])*
                #[inline]
                pub const fn $name(self) -> Self {
                    self.layer(StyleDiff::new().$builder($($value)?))
                }
            )*
        }
    };
}

impl<T: ?Sized> Stylize for T {}

methods! {
    colors {
        black on_black Black,
        red on_red Red,
        green on_green Green,
        yellow on_yellow Yellow,
        blue on_blue Blue,
        magenta on_magenta Magenta,
        cyan on_cyan Cyan,
        white on_white White,
        bright_black on_bright_black BrightBlack,
        bright_red on_bright_red BrightRed,
        bright_green on_bright_green BrightGreen,
        bright_yellow on_bright_yellow BrightYellow,
        bright_blue on_bright_blue BrightBlue,
        bright_magenta on_bright_magenta BrightMagenta,
        bright_cyan on_bright_cyan BrightCyan,
        bright_white on_bright_white BrightWhite,
    }
    shorthands {
        /// Makes the text bold, and not faint.
        bold => bold(),
        /// Makes the text faint, and not bold.
        faint => faint(),
        /// The same as [`faint`](Self::faint).
        dim => faint(),
        /// Draws one straight line under the text.
        underline => underline(),
        /// Adds [`Effects::ITALIC`].
        italic => italic(),
        /// Adds [`Effects::BLINK`].
        blink => blink(),
        /// Adds [`Effects::RAPID_BLINK`].
        rapid_blink => rapid_blink(),
        /// Adds [`Effects::REVERSE`]. A method named `reverse` would hide that of slices.
        reversed => reverse(),
        /// Adds [`Effects::HIDDEN`].
        hidden => hidden(),
        /// Adds [`Effects::STRIKE`].
        strike => strike(),
        /// Adds [`Effects::OVERLINE`].
        overline => overline(),
        /// Adds [`Effects::SUPERSCRIPT`].
        superscript => superscript(),
        /// Adds [`Effects::SUBSCRIPT`].
        subscript => subscript(),
    }
    forwarded {
        fg(color: impl Into<Color>),
        bg(color: impl Into<Color>),
        underline_color(color: impl Into<Color>),
        underline_shape(shape: Underline),
        effects(effects: Effects),
        styled(style: impl Into<StyleDiff>),
        bright(),
        on_bright(),
        when(condition: bool),
        stream(stream: Stream),
    }
}
