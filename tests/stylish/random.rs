//! Seeded generators.

use fastrand::Rng;
use stylish::{Color, Effects, Intensity, Style, Underline};

pub(crate) const EFFECTS: [Effects; 9] = [
    Effects::ITALIC,
    Effects::BLINK,
    Effects::RAPID_BLINK,
    Effects::REVERSE,
    Effects::HIDDEN,
    Effects::STRIKE,
    Effects::OVERLINE,
    Effects::SUPERSCRIPT,
    Effects::SUBSCRIPT,
];

pub(crate) fn color(rng: &mut Rng) -> Color {
    match rng.u8(..5) {
        0 | 1 => Color::Default,
        2 => Color::NAMED[rng.usize(..16)],
        3 => Color::Indexed(rng.u8(..)),
        _ => Color::Rgb(rng.u8(..), rng.u8(..), rng.u8(..)),
    }
}

/// Plain, simple and elaborate styles, as each takes another path through the encoders.
pub(crate) fn style(rng: &mut Rng) -> Style {
    use Underline::{Curly, Dashed, Dotted, Double, Single};
    let simple =
        Style::new().fg(color(rng)).intensity(Intensity::new(rng.bool(), rng.u8(..4) == 0));
    match rng.u8(..5) {
        0 => Style::new(),
        1 | 2 => simple,
        _ => simple
            .bg(color(rng))
            .underline_color(color(rng))
            .underline_shape(
                [Underline::None, Single, Double, Curly, Dotted, Dashed][rng.usize(..6)],
            )
            .effects(EFFECTS.into_iter().filter(|_| rng.u8(..3) == 0).collect()),
    }
}
