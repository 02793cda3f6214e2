//! The settings that every HTML writer has.

use crate::Theme;

/// How a span says what it looks like.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Styling {
    /// A `style` attribute, which works wherever the markup is put.
    #[default]
    Inline,
    /// A `class` attribute, which needs a [`StyleSheet`](crate::StyleSheet) or rules of your own.
    /// Colours beyond the sixteen named ones have no class, and stay inline.
    Classes,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Options {
    pub(crate) styling: Styling,
    /// Without one, nothing is known about the page that the markup ends up in.
    pub(crate) theme: Option<Theme>,
    pub(crate) file_links: bool,
    /// Changes whenever tags do, so that remembered ones can be dropped.
    pub(crate) revision: u32,
}

impl Options {
    pub(crate) const fn new() -> Self {
        Self { styling: Styling::Inline, theme: None, file_links: false, revision: 0 }
    }

    #[inline]
    pub(crate) const fn revised(&mut self) -> &mut Self {
        self.revision = self.revision.wrapping_add(1);
        self
    }
}

/// Defines the methods that set the [`Options`] of a writer, given the path to them.
macro_rules! setters {
    ($($field:tt).+) => {
        /// Chooses between inline styles and classes.
        #[inline]
        #[must_use]
        pub const fn styling(mut self, styling: $crate::Styling) -> Self {
            self.$($field).+.revised().styling = styling;
            self
        }

        /// Takes colours from `theme`, and keeps text readable on its background.
        #[inline]
        #[must_use]
        pub const fn theme(mut self, theme: $crate::Theme) -> Self {
            self.$($field).+.revised().theme = Some(theme);
            self
        }

        /// Keeps links to `file:` URLs, besides those to `http:`, `https:` and `mailto:`.
        #[inline]
        #[must_use]
        pub const fn allow_file_links(mut self) -> Self {
            self.$($field).+.file_links = true;
            self
        }
    };
}

pub(crate) use setters;
