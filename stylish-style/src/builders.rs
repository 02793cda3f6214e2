/// The shorthand builders that `Style` and `StyleDiff` share, in terms of their `intensity`,
/// `underline_shape` and `effects`.
macro_rules! shorthand_builders {
    () => {
        $crate::builders::shorthand_builders! {
            /// Makes the text bold, and not faint.
            bold => intensity(Intensity::Bold);
            /// Makes the text faint, and not bold.
            faint => intensity(Intensity::Faint);
            /// The same as [`faint`](Self::faint).
            dim => intensity(Intensity::Faint);
            /// Draws one straight line under the text.
            underline => underline_shape(Underline::Single);
            /// Adds [`Effects::ITALIC`].
            italic => effects(Effects::ITALIC);
            /// Adds [`Effects::BLINK`].
            blink => effects(Effects::BLINK);
            /// Adds [`Effects::RAPID_BLINK`].
            rapid_blink => effects(Effects::RAPID_BLINK);
            /// Adds [`Effects::REVERSE`].
            reverse => effects(Effects::REVERSE);
            /// Adds [`Effects::HIDDEN`].
            hidden => effects(Effects::HIDDEN);
            /// Adds [`Effects::STRIKE`].
            strike => effects(Effects::STRIKE);
            /// Adds [`Effects::OVERLINE`].
            overline => effects(Effects::OVERLINE);
            /// Adds [`Effects::SUPERSCRIPT`].
            superscript => effects(Effects::SUPERSCRIPT);
            /// Adds [`Effects::SUBSCRIPT`].
            subscript => effects(Effects::SUBSCRIPT);
        }
    };
    ($($(#[$doc:meta])* $name:ident => $builder:ident($value:expr);)+) => {$(
        $(#[$doc])*
        #[inline]
        #[must_use]
        pub const fn $name(self) -> Self {
            self.$builder($value)
        }
    )+};
}

pub(super) use shorthand_builders;
