use core::fmt::{self, Write};

use super::{COLOR_NAMES, INTENSITIES, UNDERLINE_SHAPES};
use crate::inline::Inline;
use crate::{Color, Effects, Style, StyleDiff, Underline};

impl fmt::Display for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = Inline::<7>::new();
        match (*self, self.index()) {
            (Self::Rgb(red, green, blue), _) => write!(text, "#{red:02x}{green:02x}{blue:02x}")?,
            (Self::Indexed(index), _) => write!(text, "{index}")?,
            (_, Some(index)) => return f.pad(COLOR_NAMES[usize::from(index)]),
            (_, None) => return f.pad("default"),
        }
        f.pad(text.as_str())
    }
}

/// Lists what differs from ordinary text, whose own form is the empty string.
impl fmt::Display for Style {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        StyleDiff::from(*self).fmt(f)
    }
}

impl fmt::Display for StyleDiff {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Gathered first so that a width applies to the whole list.
        let mut list = Inline::<192>::new();
        let colors =
            [("fg", self.foreground), ("bg", self.background), ("ul", self.underline_color)];
        for (key, color) in colors {
            if let Some(color) = color {
                write!(list, "{key}={color},")?;
            }
        }
        if let Some((word, _)) = INTENSITIES.iter().find(|entry| Some(entry.1) == self.intensity) {
            write!(list, "{word},")?;
        }
        match UNDERLINE_SHAPES.iter().find(|entry| Some(entry.1) == self.underline) {
            Some((_, Underline::Single)) => list.write_str("underline,")?,
            Some((shape, _)) => write!(list, "underline={shape},")?,
            None if self.underline.is_some() => list.write_str("no_underline,")?,
            None => {}
        }
        for (effect, on, off) in Effects::WORDS {
            if self.added.contains(effect) {
                write!(list, "{on},")?;
            } else if self.removed.contains(effect) {
                write!(list, "{off},")?;
            }
        }
        f.pad(list.as_str().trim_end_matches(','))
    }
}
