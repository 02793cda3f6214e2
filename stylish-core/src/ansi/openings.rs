//! The escapes that open the commonest styles, encoded at compile time.

use stylish_style::sgr::Escape;
use stylish_style::{Color, Intensity, Style, Underline};

const INTENSITIES: [Intensity; 3] = [Intensity::Normal, Intensity::Bold, Intensity::Faint];
/// The named colours, then the default.
const COLORS: usize = Color::NAMED.len() + 1;
const COUNT: usize = INTENSITIES.len() * COLORS;
const LONGEST: usize = "\x1b[97;1m".len();

static OPENINGS: [&str; COUNT] = {
    const BYTES: &[([u8; LONGEST], usize); COUNT] = &{
        let mut table = [([0; LONGEST], 0); COUNT];
        let mut index = 0;
        while index < COUNT {
            let mut style = Style::new().intensity(INTENSITIES[index / COLORS]);
            if index % COLORS < Color::NAMED.len() {
                style.foreground = Color::NAMED[index % COLORS];
            }
            let escape = Escape::open(style);
            let escape = escape.as_str().as_bytes();
            table[index].0.split_at_mut(escape.len()).0.copy_from_slice(escape);
            table[index].1 = escape.len();
            index += 1;
        }
        table
    };
    let mut openings = [""; COUNT];
    let mut index = 0;
    while index < COUNT {
        if let Ok(opening) = core::str::from_utf8(BYTES[index].0.split_at(BYTES[index].1).0) {
            openings[index] = opening;
        }
        index += 1;
    }
    openings
};

/// The escape for a style that is at most a named foreground, and bold or faint.
#[inline]
pub(super) fn opening(style: &Style) -> Option<&'static str> {
    let has_no_more = style.background.is_default()
        & style.underline_color.is_default()
        & (style.underline == Underline::None)
        & style.effects.is_empty();
    let color = match style.foreground {
        _ if !has_no_more => return None,
        Color::Indexed(_) | Color::Rgb(..) => return None,
        color => color.index().map_or(COLORS - 1, usize::from),
    };
    let intensity = INTENSITIES.iter().position(|&known| known == style.intensity)?;
    OPENINGS.get(intensity * COLORS + color).copied()
}
