//! The SGR codes that have no arguments.

use stylish_core::__private::{Overlay, Packed};
use stylish_core::{Color, Effects, Intensity, StyleDiff, Underline};

const LAST_CODE: usize = 107;

/// `style` after `code`. Looking it up takes no branch that depends on the code.
#[inline(always)]
pub(crate) fn apply_code(style: Packed, code: u16) -> Packed {
    static OVERLAYS: [Overlay; LAST_CODE + 1] = {
        let mut overlays = [Overlay::NONE; LAST_CODE + 1];
        let mut code = 0;
        while code <= LAST_CODE {
            overlays[code] = overlay(code);
            code += 1;
        }
        overlays
    };
    OVERLAYS.get(usize::from(code)).map_or(style, |&overlay| style.with(overlay))
}

const fn overlay(code: usize) -> Overlay {
    let diff = StyleDiff::new();
    Overlay::of(&match code {
        0 => return Overlay::RESET,
        1 => return Overlay::adding(Intensity::Bold),
        2 => return Overlay::adding(Intensity::Faint),
        3 => diff.effects(Effects::ITALIC),
        4 => diff.underline_shape(Underline::Single),
        5 => diff.effects(Effects::BLINK),
        6 => diff.effects(Effects::RAPID_BLINK),
        7 => diff.effects(Effects::REVERSE),
        8 => diff.effects(Effects::HIDDEN),
        9 => diff.effects(Effects::STRIKE),
        21 => diff.underline_shape(Underline::Double),
        22 => diff.intensity(Intensity::Normal),
        23 => diff.without(Effects::ITALIC),
        24 => diff.underline_shape(Underline::None),
        25 => diff.without(Effects::BLINK).without(Effects::RAPID_BLINK),
        27 => diff.without(Effects::REVERSE),
        28 => diff.without(Effects::HIDDEN),
        29 => diff.without(Effects::STRIKE),
        30..=37 => diff.fg(Color::NAMED[code - 30]),
        39 => diff.fg(Color::Default),
        40..=47 => diff.bg(Color::NAMED[code - 40]),
        49 => diff.bg(Color::Default),
        53 => diff.effects(Effects::OVERLINE),
        55 => diff.without(Effects::OVERLINE),
        59 => diff.underline_color(Color::Default),
        73 => diff.effects(Effects::SUPERSCRIPT),
        74 => diff.effects(Effects::SUBSCRIPT),
        75 => diff.without(Effects::SUPERSCRIPT).without(Effects::SUBSCRIPT),
        90..=97 => diff.fg(Color::NAMED[code - 90 + 8]),
        100..=107 => diff.bg(Color::NAMED[code - 100 + 8]),
        _ => diff,
    })
}
