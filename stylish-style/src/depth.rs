use crate::color::Color;
use crate::style::Style;

/// How many colours a terminal can show. Other colours step down to the nearest that it can.
///
/// ```
/// use stylish::Color;
/// use stylish::ansi::Depth;
///
/// let orange = Color::Rgb(255, 136, 0);
/// assert_eq!(Depth::Ansi256.nearest(orange), Color::Indexed(208));
/// assert_eq!(Depth::Ansi16.nearest(orange), Color::Yellow);
/// assert_eq!(Depth::NoColor.nearest(orange), Color::Default);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Depth {
    /// None; bold, underline and the other effects are kept.
    NoColor,
    /// The sixteen named colours.
    Ansi16,
    /// The 256-colour palette.
    Ansi256,
    /// Any colour.
    #[default]
    Rgb,
}

impl Depth {
    /// The colour that stands for `color` at this depth: the nearest in RGB space, with the
    /// palette as xterm has it.
    pub fn nearest(self, color: Color) -> Color {
        match (self, color) {
            (Self::NoColor, _) => Color::Default,
            (Self::Ansi16, Color::Indexed(index @ 0..16)) => Color::NAMED[usize::from(index)],
            (Self::Ansi16, Color::Indexed(_) | Color::Rgb(..)) => nearest_of(color, Color::NAMED),
            (Self::Ansi256, Color::Rgb(red, green, blue)) => {
                // The first sixteen entries are left out, as each terminal has its own.
                let cube = 16 + 36 * cube_step(red) + 6 * cube_step(green) + cube_step(blue);
                let sum = u16::from(red) + u16::from(green) + u16::from(blue);
                let grey = 232 + (sum.saturating_sub(9) / 30).min(23) as u8;
                nearest_of(color, [Color::Indexed(cube), Color::Indexed(grey)])
            }
            _ => color,
        }
    }

    /// `style` with each of its colours stepped down.
    #[inline]
    pub fn reduce(self, style: Style) -> Style {
        if self == Self::Rgb {
            return style;
        }
        style
            .fg(self.nearest(style.foreground))
            .bg(self.nearest(style.background))
            .underline_color(self.nearest(style.underline_color))
    }
}

/// The nearest of the cube's levels, which are 0, 95, 135, 175, 215 and 255.
fn cube_step(level: u8) -> u8 {
    match level {
        0..48 => 0,
        48..115 => 1,
        _ => (level - 35) / 40,
    }
}

fn nearest_of<const N: usize>(color: Color, candidates: [Color; N]) -> Color {
    let (red, green, blue) = color.to_rgb().unwrap_or_default();
    let distance = |candidate: &Color| {
        let other = candidate.to_rgb().unwrap_or_default();
        let gaps = [red.abs_diff(other.0), green.abs_diff(other.1), blue.abs_diff(other.2)];
        gaps.into_iter().map(|gap| u32::from(gap).pow(2)).sum::<u32>()
    };
    candidates.into_iter().min_by_key(distance).unwrap_or(color)
}
