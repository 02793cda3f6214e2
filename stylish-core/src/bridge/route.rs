use core::fmt;

/// How a styled value gets its style across a std formatter.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Route {
    /// A stylish macro is running, and its writer takes the style.
    Writer,
    /// As escapes in the text, if the value's stream gets any.
    Text,
    /// The same, and the ESC that starts the first of them has been written.
    #[cfg_attr(not(feature = "std"), allow(dead_code, reason = "only a scope sends one"))]
    TextAfterEscape,
}

/// Whether `f` has any flags. They cannot be handed on to another formatter.
#[inline]
#[allow(deprecated, reason = "nothing else tells of `x?` and `X?`")]
pub(crate) fn has_flags(f: &fmt::Formatter<'_>) -> bool {
    f.width().is_some() || f.precision().is_some() || f.align().is_some() || f.flags() != 0
}
