//! Short names for making a `fmt` back end.

/// Writes styles to `inner` as ANSI escapes; see [`Ansi`](crate::Ansi).
#[cfg(feature = "ansi")]
#[inline]
pub const fn ansi<W: core::fmt::Write>(inner: W) -> crate::Ansi<W> {
    crate::Ansi::new(inner)
}

/// Writes text to `inner` without its styles; see [`Plain`](crate::Plain).
#[cfg(feature = "plain")]
#[inline]
pub const fn plain<W>(inner: W) -> crate::Plain<W> {
    crate::Plain::new(inner)
}

/// Writes styles to `inner` as HTML; see [`Html`](crate::Html).
#[cfg(feature = "html")]
#[inline]
pub const fn html<W: core::fmt::Write>(inner: W) -> crate::Html<W> {
    crate::Html::new(inner)
}

/// Writes styles to `inner` as markup; see [`Markup`](crate::Markup).
#[cfg(feature = "markup")]
#[inline]
pub const fn markup<W: core::fmt::Write>(inner: W) -> crate::Markup<W> {
    crate::Markup::new(inner)
}
